import { Card, spanishDeck, tarotDeck } from 'fairdeck';

/** Each card of every preset, once. */
export const EVERY_CARD = [
  ...tarotDeck(),
  ...spanishDeck(48),
  Card.joker('black'),
  Card.joker('red'),
];

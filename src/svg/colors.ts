import type { Card } from '../cards/card.js';
import type { Suit } from '../cards/suits.js';

export const PAPER = '#fff';
export const EDGE = '#969ca8';
export const CREAM = '#fbf3df';
export const GOLD = '#e2ae3f';
export const NAVY = '#22406f';

// Each ink has a contrast of at least 4.5 to 1 against the paper.
const BLACK = '#1c1f27';
const RED = '#c81e2e';
const BLUE = '#1560c4';
const GREEN = '#157a3a';
const OCHRE = '#9c6a00';
const VIOLET = '#5b3a96';

/** Poker's four colours, and the traditional ones of the Spanish suits. */
const FOUR_COLOR_INKS: Partial<Record<Suit, string>> = {
  diamonds: BLUE,
  clubs: GREEN,
  coins: OCHRE,
  swords: BLUE,
  batons: GREEN,
};

/** The colour of a card's indices and pips. */
export function inkOf(card: Card, fourColor: boolean): string {
  if (card.suit === 'trumps') return VIOLET;
  const ink = card.color === 'red' ? RED : BLACK;
  return fourColor ? (FOUR_COLOR_INKS[card.suit] ?? ink) : ink;
}

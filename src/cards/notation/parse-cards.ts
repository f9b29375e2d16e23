import { allowsHidden, type Card, cardOf, type ParseOptions } from '../card.js';
import { scanCards } from './scan.js';

/**
 * Reads any number of cards in the forms of `Card.parse`, run together or between separators.
 * Anything else is a `ParseError` with the piece of text and its position. Takes up to 16 MiB.
 */
export function parseCards(
  text: string,
  options: ParseOptions & { allowHidden?: false | undefined },
): Card[];
export function parseCards(text: string, options: ParseOptions): (Card | null)[];
export function parseCards(text: string): Card[];
export function parseCards(text: string, options?: ParseOptions | number): (Card | null)[] {
  const cards: (Card | null)[] = [];
  scanCards(text, allowsHidden(options), (face) => cards.push(face && cardOf(face)));
  return cards;
}

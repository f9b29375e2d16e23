import type { Card } from '../cards/card.js';
import { lettering } from './lettering.js';
import { bothWaysUp, place } from './markup.js';
import { pip } from './suit-shapes.js';

/** The middle of the card's left quarter, which is all that a fanned hand shows. */
const COLUMN = -93;

/** Rank above suit, in the top left and bottom right corners. */
export function cornerIndices({ suit, rank }: Card, ink: string): string {
  if (suit === 'joker') return bothWaysUp(downwards('JOKER', ink));
  if (rank === 'fool') return bothWaysUp(downwards('FOOL', ink));
  return bothWaysUp(place(COLUMN, -135, 1.05, lettering(rank, ink)) + pip(suit, COLUMN, -80, 42));
}

function downwards(word: string, ink: string): string {
  return [...word]
    .map((letter, i) => place(COLUMN, -142 + 41 * i, 0.7, lettering(letter, ink)))
    .join('');
}

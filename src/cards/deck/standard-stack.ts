import { Card } from '../card.js';
import { RANKS } from '../ranks.js';
import { SUITS } from '../suits.js';

let stack: readonly Card[] | undefined;

/** The 52 cards, top last. Cards are frozen, so every new deck shares these. */
export function standardStack(): readonly Card[] {
  return (stack ??= SUITS.flatMap((suit) => RANKS.map((rank) => new Card(suit, rank))).reverse());
}

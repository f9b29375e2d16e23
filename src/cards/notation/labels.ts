import type { CardJSON } from '../face.js';
import { RANK_NAMES, SUIT_RANKS } from '../ranks.js';
import { SUIT_FACTS } from '../suits.js';

export function codeOf({ suit, rank }: CardJSON): string {
  if (suit === 'joker') return rank === 'red' ? 'Xr' : 'Xb';
  if (rank === 'fool') return 'Fool';
  return (rank === '10' && suit !== 'trumps' ? 'T' : rank) + SUIT_FACTS[suit].code;
}

export function nameOf({ suit, rank }: CardJSON): string {
  if (suit === 'joker') return rank === 'red' ? 'Red Joker' : 'Black Joker';
  if (rank === 'fool') return 'The Fool';
  const rankName = suit === 'trumps' ? rank : RANK_NAMES[SUIT_RANKS.indexOf(rank)];
  return `${rankName} of ${suit[0]!.toUpperCase()}${suit.slice(1)}`;
}

/** The rank and suit symbol, or the name of a card whose suit has no symbol. */
export function symbolOf(face: CardJSON): string {
  const { symbols } = SUIT_FACTS[face.suit];
  return symbols ? face.rank + symbols[0] : nameOf(face);
}

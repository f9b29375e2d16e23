import { SUITS } from 'fairdeck';
import { ownHand, playableCards } from './own-hand.js';
import type { GameView, Move } from './rules.js';

/** Plays towards its longest suit and saves its eights. It has only a view, so it cannot cheat. */
export function chooseMove(view: GameView): Move {
  const plain = ownHand(view).filter((card) => card.rank !== '8');
  const lengthOf = (suit: string): number => plain.filter((card) => card.suit === suit).length;
  const playable = playableCards(view);

  const [best] = playable
    .filter((card) => card.rank !== '8')
    .sort((a, b) => lengthOf(b.suit) - lengthOf(a.suit));
  if (best) return { type: 'play', card: best.code };

  const [eight] = playable;
  if (!eight) return { type: 'draw' };
  const suit = SUITS.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
  return { type: 'play', card: eight.code, suit };
}

import type { Card } from '../cards/card.js';
import type { Rank } from '../cards/ranks.js';
import { CREAM, GOLD, PAPER } from './colors.js';
import { jack, jester, king, knight, queen } from './figures.js';
import { lettering } from './lettering.js';
import { bothWaysUp, circle, line, outlined, panel, place } from './markup.js';
import { pips } from './pips.js';
import { pip } from './suit-shapes.js';

const FIGURES: Partial<Record<Rank, (ink: string) => string>> = {
  J: jack,
  N: knight,
  Q: queen,
  K: king,
  fool: jester,
  black: jester,
  red: jester,
};

/** What goes between the corner indices: a two-headed figure, a trump's number, or pips. */
export function picture({ suit, rank }: Card, ink: string): string {
  const figure = FIGURES[rank];
  if (figure) {
    const medallion = outlined(circle(0, 0, 23), PAPER, GOLD, 4) + pip(suit, 0, 0, 29);
    return frame() + bothWaysUp(figure(ink)) + medallion;
  }
  if (suit === 'trumps') return frame() + trump(rank, ink);
  return pips(suit, rank === 'A' ? 1 : Number(rank));
}

function trump(rank: Rank, ink: string): string {
  const star = (x: number, y: number, size: number): string => pip('trumps', x, y, size, GOLD);
  const stars = bothWaysUp(star(0, -112, 46) + star(-34, -80, 18) + star(34, -80, 18));
  // The rule under the number tells a 6 from a 9 across the table.
  return stars + place(0, -4, 1.7, lettering(rank, ink)) + line('M-22 52H22', ink, 5);
}

function frame(): string {
  return panel(122, 304, 10, CREAM, GOLD);
}

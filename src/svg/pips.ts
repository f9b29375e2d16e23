import type { Suit } from '../cards/suits.js';
import { pip } from './suit-shapes.js';

const SIDE = 40;
const END = 114;

/** For each count, the heights of the pips in both side columns, then of those in the middle. */
// prettier-ignore
const LAYOUTS: Readonly<Record<number, readonly [number[], number[]]>> = {
  2: [[], [-END, END]],
  3: [[], [-END, 0, END]],
  4: [[-END, END], []],
  5: [[-END, END], [0]],
  6: [[-END, 0, END], []],
  7: [[-END, 0, END], [-57]],
  8: [[-END, 0, END], [-57, 57]],
  9: [[-END, -38, 38, END], [0]],
  10: [[-END, -38, 38, END], [-76, 76]],
};

/** From 1 to 10 pips in the traditional pattern, with those below the middle upside down. */
export function pips(suit: Suit, count: number): string {
  if (count === 1) return pip(suit, 0, 0, 130);
  const [sides, middle] = LAYOUTS[count]!;
  const size = count < 9 ? 54 : 47;
  const column = (x: number, heights: number[]): string =>
    heights.map((y) => pip(suit, x, y, y > 0 ? -size : size)).join('');
  return column(-SIDE, sides) + column(0, middle) + column(SIDE, sides);
}

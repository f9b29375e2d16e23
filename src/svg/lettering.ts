import { line, place } from './markup.js';

const OVAL = 'M0-20C-9-20-12-11-12 0S-9 20 0 20 12 11 12 0 9-20 0-20Z';
const ROUND = 'M0-20C-10-20-15-11-15 0S-10 20 0 20 15 11 15 0 10-20 0-20Z';

/** Pen strokes, 40 units high around the origin. A font would differ from machine to machine. */
const STROKES: Readonly<Record<string, string>> = {
  0: OVAL,
  1: 'M-6-14 3-20V20',
  2: 'M-12-11C-10-24 12-23 12-9C12 1-4 8-12 20H13',
  3: 'M-11-14C-6-24 11-22 11-10Q11-1-2-1Q13-1 13 9C13 23-8 23-12 13',
  4: 'M7 20V-20L-14 10H15',
  5: 'M11-20H-8L-10-2C-1-9 13-5 13 7C13 22-7 24-12 14',
  6: 'M9-18C-5-25-12-11-12 6C-12 25 13 24 13 7C13-7-9-9-12 5',
  7: 'M-12-20H13Q0-3-4 20',
  8: 'M0-2C-14-2-14-20 0-20S14-2 0-2C-17-2-17 20 0 20S17-2 0-2Z',
  9: 'M-9 18C5 25 12 11 12-6C12-25-13-24-13-7C-13 7 9 9 12-5',
  A: 'M-15 20 0-20 15 20M-10 8H10',
  E: 'M11-20H-11V20H11M-11 0H8',
  F: 'M12-20H-10V20M-10 0H8',
  J: 'M9-20V8C9 24-11 24-12 10',
  K: 'M-12-20V20M12-20-12 5M-3-4 14 20',
  L: 'M-10-20V20H12',
  N: 'M-13 20V-20L13 20V-20',
  O: ROUND,
  Q: `${ROUND}M3 8 16 23`,
  R: 'M-11 20V-20H0C16-20 16 2 0 2H-11M1 2 13 20',
};

/** A letter or a number of up to two digits, 48 units high, around the origin. */
export function lettering(text: string, ink: string): string {
  const [first, second] = [...text].map((character) => line(STROKES[character]!, ink, 8));
  if (!second) return first!;
  // Two digits are narrowed, so that they show in the same strip of a fanned hand as one.
  const [left, right] = text === '11' ? [-13, 13] : text[0] === '1' ? [-19, 12] : [-17, 18];
  const narrowing = text === '20' ? 0.7 : 0.8;
  return `<g transform="scale(${narrowing} 1)">${place(left, 0, 1, first!)}${place(right, 0, 1, second)}</g>`;
}

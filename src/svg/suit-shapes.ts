import type { Suit } from '../cards/suits.js';
import { place, shape } from './markup.js';

const STAR = 'M0-48 12-13 49-13 19 9 30 45 0 23-30 45-19 9-49-13-12-13Z';

/** Each fits a square of 100 units around the origin. A hole winds against its outline. */
const SUIT_SHAPES: Readonly<Record<Suit, string>> = {
  diamonds: 'M0-50Q17-22 40 0Q17 22 0 50Q-17 22-40 0Q-17-22 0-50Z',
  hearts: 'M0 48C-12 27-46 6-46-21C-46-51-8-55 0-26C8-55 46-51 46-21C46 6 12 27 0 48Z',
  clubs:
    'M-12-8A22.5 22.5 0 1 1 12-8A22.5 22.5 0 1 1 4 19Q5 40 17 50H-17Q-5 40-4 19A22.5 22.5 0 1 1-12-8Z',
  spades:
    'M0-50C12-30 44-13 44 11C44 35 14 40 4 21Q5 40 17 50H-17Q-5 40-4 21C-14 40-44 35-44 11C-44-13-12-30 0-50Z',
  coins:
    'M-46 0a46 46 0 1 0 92 0a46 46 0 1 0-92 0ZM-36 0a36 36 0 1 1 72 0a36 36 0 1 1-72 0Z' +
    'M-30 0a30 30 0 1 0 60 0a30 30 0 1 0-60 0ZM0-21Q4-4 21 0Q4 4 0 21Q-4 4-21 0Q-4-4 0-21Z',
  cups: 'M-38-48H38V-38H-38ZM-35-32H35C35-6 22 6 6 11V17Q15 22 6 27Q9 38 28 41V49H-28V41Q-9 38-6 27Q-15 22-6 17V11C-22 6-35-6-35-32Z',
  swords:
    'M0-52 11-35 9 12H22L29 6Q33 23 18 23H5V35A9 9 0 1 1-5 35V23H-18Q-33 23-29 6L-22 12H-9L-11-35Z',
  batons:
    'M-28 42Q-14 19-10 1L-21-10-14-17-6-11Q-3-25 0-35C7-59 41-48 31-24L23-10 35-7 32 2 17 1Q-2 26-13 48Q-25 53-28 42Z',
  trumps: STAR,
  joker: STAR,
};

/** A suit's shape, `size` units high. A negative size turns it upside down. */
export function pip(suit: Suit, x: number, y: number, size: number, fill?: string): string {
  return place(x, y, size / 100, shape(SUIT_SHAPES[suit], fill));
}

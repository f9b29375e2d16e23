import type { Random } from '../random/random.js';
import { repeat } from './repeat.js';
import type { AnyShuffle } from './strategy.js';

/**
 * Riffles as hands do them (the Gilbert-Shannon-Reeds model). It is a model, not a fair shuffle:
 * seven riffles of 52 cards are still 0.334 from uniform in total variation.
 */
export function riffle(times: number = 7): AnyShuffle {
  return repeat(times, riffleOnce);
}

/**
 * One fair bit a position says which packet fills it. The count of zeros is then a binomial cut,
 * and all interleavings are equally likely, which is the model.
 */
function riffleOnce<T>(items: readonly T[], random: Random): T[] {
  const bytes = random.bytes(Math.ceil(items.length / 8));
  const fromLower = items.map((_, index) => (bytes[index >> 3]! >> (index & 7)) & 1);
  let upper = 0;
  let lower = fromLower.reduce((zeros, bit) => zeros - bit, items.length);
  return fromLower.map((bit) => items[bit ? lower++ : upper++]!);
}

/**
 * The randomness of a Fisher-Yates shuffle, several steps from each word (Brackett-Rozinsky and
 * Lemire, "Batched Ranged Random Integer Generation").
 *
 * Multiplying a word by each bound in turn, keeping the high part and carrying the low part on,
 * spells out in mixed radix one draw below the product of the bounds. So Lemire's test on that
 * product makes the whole batch uniform. These sizes decide what a seed gives: they never change.
 */
import type { BytePool } from './byte-pool.js';
import { below, isUnbiased, MAX_REJECTIONS, stuckSource } from './uniform.js';

/** With at most this many items left, a word gives three steps. */
export const TRIPLES_UP_TO = 128;
/** With at most this many, two. Above it, each step is a draw of its own. */
const PAIRS_UP_TO = 1024;

export const WORD_BITS = 24;
export const WORD_MASK = 0xffffff;
const WORD_RANGE = 0x1000000;

/**
 * The first `count` steps of a shuffle of `length` items, or a few more: step `i` swaps item `i`
 * with item `i + offsets[i]`.
 */
export function drawOffsets(pool: BytePool, length: number, count: number): number[] {
  const offsets = new Array<number>(count + 2);
  let step = 0;
  while (step < count && length - step > PAIRS_UP_TO) {
    offsets[step] = below(pool, length - step);
    step++;
  }
  while (step < count && length - step > TRIPLES_UP_TO) {
    const left = length - step;
    const word = drawPair(pool, left * (left - 1));
    // These products pass 32 bits, but are exact in a double.
    offsets[step++] = Math.floor((word * left) / WORD_RANGE);
    offsets[step++] = Math.floor(((Math.imul(word, left) & WORD_MASK) * (left - 1)) / WORD_RANGE);
  }
  if (step >= count) return offsets;
  const words = drawTriples(pool, length - step, length - count);
  for (let batch = 0; step < count; batch++) {
    // With one item left no word was drawn, and any word gives the offset 0.
    let product = words[batch]!;
    for (const stop = step + 3; step < stop; step++) {
      product = Math.imul(product & WORD_MASK, length - step);
      offsets[step] = product >>> WORD_BITS;
    }
  }
  return offsets;
}

/**
 * One accepted word for each three steps, from `left` items down to `stop`. The result is the
 * pool's scratch space: use it before anything else draws.
 */
export function drawTriples(pool: BytePool, left: number, stop: number): Int32Array {
  const words = (pool.triples ??= new Int32Array(Math.ceil(TRIPLES_UP_TO / 3)));
  // This is the hottest loop in the library. Reading the pool through locals takes a fifth off.
  let { view, position, end } = pool;
  for (let batch = 0, rejections = 0; left > stop && left > 1;) {
    if (position + 3 > end) {
      pool.position = position;
      pool.refill();
      ({ view, position, end } = pool);
    }
    const word = view.getInt32(position, true) & WORD_MASK;
    position += 3;
    const bound = left > 2 ? Math.imul(Math.imul(left, left - 1), left - 2) : 2;
    if (isUnbiased(Math.imul(word, bound) & WORD_MASK, bound, WORD_RANGE)) {
      words[batch++] = word;
      left -= 3;
    } else if (++rejections === MAX_REJECTIONS) {
      pool.position = position;
      throw stuckSource();
    }
  }
  pool.position = position;
  return words;
}

function drawPair(pool: BytePool, bound: number): number {
  for (let tries = 0; tries < MAX_REJECTIONS; tries++) {
    const word = pool.uint24();
    if (isUnbiased(Math.imul(word, bound) & WORD_MASK, bound, WORD_RANGE)) return word;
  }
  throw stuckSource();
}

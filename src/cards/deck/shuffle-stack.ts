import type { BytePool } from '../../random/byte-pool.js';
import {
  drawOffsets,
  drawTriples,
  TRIPLES_UP_TO,
  WORD_BITS,
  WORD_MASK,
} from '../../random/offsets.js';

/**
 * `Random.shuffle`, mirrored for a stack whose top is last. Pass only real arrays of objects or
 * strings: once `swap` has seen a proxy or numbers, V8 runs it two to ten times slower for good.
 */
export function shuffleStack<C>(pool: BytePool, stack: C[]): void {
  const { length } = stack;
  if (length > TRIPLES_UP_TO) {
    const offsets = drawOffsets(pool, length, length);
    for (let step = 0; step < length - 1; step++) swap(stack, length - 1 - step, offsets[step]!);
    return;
  }
  // Unpacking each word between its swaps hides the arithmetic behind the stores.
  const words = drawTriples(pool, length, 0);
  let batch = 0;
  let left = length;
  for (; left > 2; left -= 3) {
    const first = Math.imul(words[batch++]!, left);
    const second = Math.imul(first & WORD_MASK, left - 1);
    const third = Math.imul(second & WORD_MASK, left - 2);
    swap(stack, left - 1, first >>> WORD_BITS);
    swap(stack, left - 2, second >>> WORD_BITS);
    swap(stack, left - 3, third >>> WORD_BITS);
  }
  if (left === 2) swap(stack, 1, (words[batch]! * 2) >>> WORD_BITS);
}

function swap<C>(stack: C[], slot: number, offset: number): void {
  const card = stack[slot]!;
  stack[slot] = stack[slot - offset]!;
  stack[slot - offset] = card;
}

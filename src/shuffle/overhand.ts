import type { Random } from '../random/random.js';
import { repeat } from './repeat.js';
import type { AnyShuffle } from './strategy.js';

/** A byte below this, one in eight, ends a packet. */
const PACKET_ENDS_BELOW = 32;

/**
 * Overhand shuffles: packets of 8 cards on average come off the top and pile up in reverse order.
 * Like the real thing it mixes very slowly.
 */
export function overhand(times: number = 10): AnyShuffle {
  return repeat(times, overhandOnce);
}

function overhandOnce<T>(items: readonly T[], random: Random): T[] {
  const gaps = random.bytes(Math.max(items.length - 1, 0));
  const order: T[] = [];
  let end = items.length;
  for (let start = end - 1; start >= 0; start--) {
    if (start > 0 && gaps[start - 1]! >= PACKET_ENDS_BELOW) continue;
    for (let i = start; i < end; i++) order.push(items[i]!);
    end = start;
  }
  return order;
}

import { checkInteger } from '../checks/arguments.js';
import type { Random } from '../random/random.js';
import { repeat } from './repeat.js';
import type { AnyShuffle } from './strategy.js';

/**
 * A strategy that moves the top `at` items to the bottom. Without `at` it cuts at random, leaving
 * at least one item in each packet.
 */
export function cut(at?: number): AnyShuffle {
  if (at !== undefined) checkInteger('at', at, 0);
  return repeat(1, (items, random) => cutOrder(items, at, random));
}

export function cutOrder<T>(items: readonly T[], at: number | undefined, random: Random): T[] {
  const depth = at ?? (items.length > 1 ? random.int(1, items.length - 1) : 0);
  checkInteger('at', depth, 0, items.length);
  return [...items.slice(depth), ...items.slice(0, depth)];
}

import { isArray } from './kinds.js';

/** Copies an iterable to a new array, and gives up at `limit`, since it may be endless. */
export function collect<T>(name: string, items: Iterable<T>, limit: number): T[] {
  const copy: T[] = [];
  if (!isArray(items)) {
    for (const item of items) if (copy.push(item) > limit) break;
  } else if (items.length <= limit) {
    return [...(items as T[])];
  }
  if (isArray(items) || copy.length > limit) {
    throw new RangeError(`Too many ${name}: the limit is ${limit}`);
  }
  return copy;
}

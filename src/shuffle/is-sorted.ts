import { checkType } from '../checks/arguments.js';
import { itemsOf } from '../random/items.js';

/** Negative if `a` comes before `b`, positive if after, and 0 for a tie. */
export type Compare<T> = (a: T, b: T) => number;

/** Whether no item comes after its successor. By default, numbers and strings ascend. */
export function isSorted<T>(items: Iterable<T>, compare: Compare<T> = ascending): boolean {
  checkType('compare', compare, 'function');
  const list = itemsOf<T>('items', items);
  for (let i = 1; i < list.length; i++) if (compare(list[i - 1]!, list[i]!) > 0) return false;
  return true;
}

function ascending<T>(a: T, b: T): number {
  if (typeof a === 'object' && !(a instanceof Date)) {
    throw new TypeError('Objects such as cards have no natural order; pass a compare function');
  }
  return a < b ? -1 : a > b ? 1 : 0;
}

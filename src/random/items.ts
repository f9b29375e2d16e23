import { wrongType } from '../checks/arguments.js';
import { collect } from '../checks/collect.js';
import { isArray, isCollection, isRecord } from '../checks/kinds.js';
import { MAX_ITEMS } from '../checks/limits.js';
import { charactersOf } from './characters.js';

/**
 * The items of an iterable, the characters of a string or the entries of a record. An array is
 * given back as it is, not copied.
 */
export function itemsOf<T>(name: string, items: Iterable<T> | object): readonly T[] {
  if (isArray(items)) return items as T[];
  if (typeof items === 'string') return charactersOf(items) as T[];
  if (isCollection(items)) return collect(name, items as Iterable<T>, MAX_ITEMS);
  if (isRecord(items)) return Object.entries(items) as T[];
  throw wrongType(name, 'an array, an iterable or a record', items);
}

export function nonEmptyItemsOf<T>(name: string, items: Iterable<T> | object): readonly T[] {
  const list = itemsOf<T>(name, items);
  if (list.length === 0) throw new RangeError(`${name} must not be empty`);
  return list;
}

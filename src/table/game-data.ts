import { wrongType } from '../checks/arguments.js';
import { isArray, isRecord } from '../checks/kinds.js';

const MAX_DEPTH = 100;

/**
 * A frozen copy of a game's `data`, which must be plain JSON so that every client and snapshot
 * gets the same. Parts that are the very ones in `previous` are shared, not copied.
 */
export function readData(data: unknown, previous?: object): object {
  if (!isRecord(data)) throw wrongType('data', 'a plain object', data);
  return copy(data, previous, 'data', 0) as object;
}

function copy(value: unknown, previous: unknown, path: string, depth: number): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  // JSON has no -0.
  if (Number.isFinite(value)) return (value as number) + 0;
  if (value === previous && value !== undefined) return value;
  if (depth > MAX_DEPTH) throw new RangeError(`data has a cycle, or is over ${MAX_DEPTH} deep`);
  const child = (field: unknown, key: string | number): unknown =>
    copy(field, ownField(previous, key), `${path}.${key}`, depth + 1);
  if (isArray(value)) return Object.freeze(Array.from(value, child));
  if (!isRecord(value)) {
    throw wrongType(path, 'plain JSON (for a Card, store its code or toJSON())', value);
  }
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.freeze(Object.fromEntries(fields.map(([key, field]) => [key, child(field, key)])));
}

function ownField(parent: unknown, key: string | number): unknown {
  const isContainer = isArray(parent) || isRecord(parent);
  return isContainer && Object.hasOwn(parent, key) ? Reflect.get(parent, key) : undefined;
}

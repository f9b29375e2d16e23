import { isArray, isObject, isRecord } from './kinds.js';

const LONGEST_QUOTE = 40;

/** Names a value for an error message. An object's contents may be secret, so they are left out. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(
      value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value,
    );
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (!isObject(value)) return String(value);
  if (isArray(value)) return 'an array';
  const { constructor } = value;
  return isRecord(value) ? 'a plain object' : `an instance of ${constructor?.name}`;
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

/** An object literal or a null-prototype object, from any realm. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || !Object.getPrototypeOf(prototype);
}

/** An array, set, generator or the like. A string does not count. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  return isObject(value) && typeof value[Symbol.iterator] === 'function';
}

/** `Array.isArray`, without narrowing to `any[]`. */
export function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

/** Whether a callback that must finish at once returned a promise instead. */
export function startedAsyncWork(result: unknown): boolean {
  if (!isObject(result) || typeof result.then !== 'function') return false;
  // The caller is about to throw. A later rejection must not end the process as well.
  Promise.resolve(result).catch(() => undefined);
  return true;
}

import type { Work } from './contest.js';

/** Results end up here, where the engine must assume that they are read. */
export const sink: { last?: unknown } = {};

/** Nanoseconds for each of `runs` runs. */
export function time(work: Work, runs: number): number {
  const start = performance.now();
  for (let i = 0; i < runs; i++) sink.last = work();
  return ((performance.now() - start) * 1e6) / runs;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** Bytes of heap in use, after a full collection. Needs `--expose-gc`. */
export function liveBytes(): number {
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

import { range } from './sources.js';

/** Standard deviations above the mean of a chi-square statistic (Wilson-Hilferty). */
export function sigmas(statistic, freedom) {
  const variance = 2 / (9 * freedom);
  return (Math.cbrt(statistic / freedom) - (1 - variance)) / Math.sqrt(variance);
}

/** A fair generator stays under this in all but 3 of 100,000 runs. */
export const FAIR = 4;

export function tally(trials, outcome) {
  const counts = new Map();
  for (let i = 0; i < trials; i++) {
    const key = String(outcome());
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

/** How far the outcomes are from `kinds` equally likely ones, in sigmas. */
export function unevenness(kinds, outcome, each = 200) {
  const counts = tally(kinds * each, outcome);
  if (counts.size > kinds) return Infinity;
  let statistic = (kinds - counts.size) * each;
  for (const count of counts.values()) statistic += (count - each) ** 2 / each;
  return sigmas(statistic, kinds - 1);
}

/** The same for the item-by-position table of a shuffle of 0…size-1. */
export function positionBias(size, trials, shuffle) {
  const counts = new Uint32Array(size * size);
  const items = range(size);
  for (let i = 0; i < trials; i++) shuffle(items).forEach((item, at) => counts[item * size + at]++);
  const due = trials / size;
  const pearson = counts.reduce((sum, count) => sum + (count - due) ** 2 / due, 0);
  // Each shuffle fills every row and column once, which inflates the sum by size / (size - 1).
  return sigmas((pearson * (size - 1)) / size, (size - 1) ** 2);
}

export const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

export function choose(n, k) {
  if (k < 0 || k > n) return 0n;
  let result = 1n;
  for (let i = 1; i <= k; i++) result = (result * BigInt(n - k + i)) / BigInt(i);
  return result;
}

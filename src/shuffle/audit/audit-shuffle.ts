import { checkType } from '../../checks/arguments.js';
import { builtIn, checkNoRandom } from '../built-in.js';
import { callStrategy, type ShuffleStrategy } from '../strategy.js';
import { type AuditOptions, readOptions } from './options.js';
import type { AuditResult } from './result.js';
import { runTests } from './run-tests.js';
import { Tally } from './tally.js';

const PROGRESS_REPORTS = 100;

/**
 * Tests a shuffle for bias, by running it many times on a fresh array of 0…size-1. A pass is
 * evidence, not proof, and says nothing of whether the shuffle can be predicted.
 * Throws a `ShuffleError` (`INVALID_SHUFFLE`) if the strategy drops, repeats or invents an item.
 */
export function auditShuffle(
  strategy: ShuffleStrategy<number>,
  options: AuditOptions = {},
): AuditResult {
  checkType('strategy', strategy, 'function');
  const { size, trials, random, onProgress } = readOptions(options);
  if (strategy === builtIn) checkNoRandom(options.random);

  const cards = Array.from({ length: size }, (_, card) => card);
  const tally = new Tally(size);
  const batch = Math.ceil(trials / PROGRESS_REPORTS);
  for (let done = 0; done < trials;) {
    const stop = Math.min(done + batch, trials);
    for (; done < stop; done++) tally.add(callStrategy(strategy, [...cards], random));
    onProgress?.(done, trials);
  }

  const tests = runTests(tally, size, trials);
  const counts = cards.map((card) => [
    ...tally.cardByPosition.subarray(card * size, (card + 1) * size),
  ]);
  return { passed: tests.every((test) => test.passed), tests, size, trials, counts };
}

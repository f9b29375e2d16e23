import { checkInteger, checkOptions, checkType, outOfRange } from '../../checks/arguments.js';
import { type Random, type RandomOptions, randomOrSecure } from '../../random/random.js';
import { ordersToCount } from './orders.js';

/** How to run an audit. `random` is the generator that the strategy is given. */
export interface AuditOptions extends RandomOptions {
  /** Cards to shuffle, from 2 to 1,000. Defaults to 52. */
  size?: number | undefined;
  /**
   * Shuffles to make: by default 100,000 of 52 cards, more of a small deck and fewer of a large
   * one. At least 1,000 and 10 × `size` (1,200 for size 5, 7,200 for 6); at most 10^9 / `size`.
   */
  trials?: number | undefined;
  /** Called up to 100 times, the last time with `done` equal to `total`. Throw to stop early. */
  onProgress?: ((done: number, total: number) => void) | undefined;
}

interface Settings {
  size: number;
  trials: number;
  random: Random;
  onProgress: AuditOptions['onProgress'];
}

export const MAX_SIZE = 1000;
const MAX_CARDS_SHUFFLED = 1_000_000_000;

/** With smaller counts than these give, the statistics are not close to chi-square. */
const MIN_TRIALS = 1000;
const MIN_DUE_PER_CELL = 10;

export function readOptions(options: AuditOptions): Settings {
  checkOptions(options, ['size', 'trials', 'random', 'onProgress']);
  const { size = 52, onProgress } = options;
  checkInteger('size', size, 2, MAX_SIZE);
  const { trials = defaultTrials(size) } = options;
  checkTrials(trials, size);
  if (onProgress !== undefined) checkType('onProgress', onProgress, 'function');
  return { size, trials, random: randomOrSecure(options.random), onProgress };
}

/** Small decks need the most: a byte modulo 3 is only 86 to 85 in favour of one result. */
function defaultTrials(size: number): number {
  if (size <= 5) return 3_000_000;
  if (size <= 16) return 500_000;
  return size <= 128 ? 100_000 : 20_000;
}

function checkTrials(trials: number, size: number): void {
  checkInteger('trials', trials);
  const fewest = Math.max(MIN_TRIALS, MIN_DUE_PER_CELL * Math.max(size, ordersToCount(size)));
  const most = Math.floor(MAX_CARDS_SHUFFLED / size);
  if (trials < fewest) {
    throw outOfRange('trials', `at least ${fewest} for valid tests of ${size} cards`, trials);
  }
  if (trials > most) throw outOfRange('trials', `at most ${most} for ${size} cards`, trials);
}

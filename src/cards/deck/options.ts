import { checkChoice, checkOptions, checkType } from '../../checks/arguments.js';
import type { RandomOptions } from '../../random/random.js';
import { builtIn, checkNoRandom } from '../../shuffle/built-in.js';
import type { ShuffleStrategy } from '../../shuffle/strategy.js';

/** Where in a deck a card comes from or goes. */
export type Place = 'top' | 'bottom' | 'random';

export interface DrawOptions extends RandomOptions {
  /** Defaults to `'top'`. A random draw keeps the order of the rest. */
  from?: Place | undefined;
}

export interface DrawUntilOptions extends DrawOptions {
  /** The most cards to draw. Defaults to all of them. */
  limit?: number | undefined;
}

export interface PutOptions extends RandomOptions {
  /** Defaults to `'top'`. `'random'` spreads the cards through the deck. */
  at?: Place | undefined;
}

export interface ShuffleOptions<C> extends RandomOptions {
  /** Defaults to `fisherYates`. */
  strategy?: ShuffleStrategy<C> | undefined;
}

const PLACES: readonly Place[] = ['top', 'bottom', 'random'];

export const DRAW_OPTIONS = ['from', 'random'] as const;
export const DRAW_UNTIL_OPTIONS = ['from', 'random', 'limit'] as const;
export const PUT_OPTIONS = ['at', 'random'] as const;
const SHUFFLE_OPTIONS = ['strategy', 'random'];

export function readShuffleOptions<C>(
  options: ShuffleStrategy<C> | ShuffleOptions<C>,
): ShuffleOptions<C> {
  const given = typeof options === 'function' ? { strategy: options } : options;
  checkOptions(given, SHUFFLE_OPTIONS);
  if (given.strategy !== undefined) checkType('strategy', given.strategy, 'function');
  if (given.strategy === builtIn) checkNoRandom(given.random);
  return given;
}

/** Checks the options against `known`, and gives the place under the first of those keys. */
export function readPlace(
  options: (DrawOptions & PutOptions) | undefined,
  known: readonly ['from' | 'at', ...string[]],
): Place {
  if (options === undefined) return 'top';
  checkOptions(options, known);
  const { [known[0]]: place = 'top' } = options;
  checkChoice(known[0], place, PLACES);
  return place;
}

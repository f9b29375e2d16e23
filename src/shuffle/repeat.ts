import { checkArray, checkInteger } from '../checks/arguments.js';
import { type Random, randomOrSecure } from '../random/random.js';
import { overwrite } from './overwrite.js';
import type { AnyShuffle } from './strategy.js';

const MAX_TIMES = 100_000;

/** One pass of a shuffle: a new array in the new order. */
type Pass = <T>(items: readonly T[], random: Random) => T[];

/** A strategy of `times` passes, which changes the items only once all have succeeded. */
export function repeat(times: number, pass: Pass): AnyShuffle {
  checkInteger('times', times, 0, MAX_TIMES);
  return (items, random) => {
    checkArray('items', items);
    let order = items;
    for (let done = 0; done < times; done++) order = pass(order, randomOrSecure(random));
    overwrite(items, order);
  };
}

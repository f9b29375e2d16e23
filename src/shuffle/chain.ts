import { checkArray, checkType } from '../checks/arguments.js';
import { type Random, randomOrSecure } from '../random/random.js';
import { overwrite } from './overwrite.js';
import { runChecked, type ShuffleStrategy } from './strategy.js';

/** One strategy that runs several in turn: `chain(riffle(2), overhand(1), riffle(1), cut())`. */
export function chain<T>(
  ...strategies: ShuffleStrategy<T>[]
): (items: T[], random: Random) => void {
  strategies.forEach((strategy, index) => checkType(`strategies[${index}]`, strategy, 'function'));
  return (items, random) => {
    checkArray('items', items);
    let order = items;
    for (const strategy of strategies) order = runChecked(strategy, order, randomOrSecure(random));
    overwrite(items, order);
  };
}

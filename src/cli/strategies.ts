import { outOfRange } from '../checks/arguments.js';
import { bogosortCheck } from '../shuffle/bogosort.js';
import { builtIn } from '../shuffle/built-in.js';
import { chain } from '../shuffle/chain.js';
import { cut } from '../shuffle/cut.js';
import { faro } from '../shuffle/faro.js';
import { fisherYates } from '../shuffle/fisher-yates.js';
import { overhand } from '../shuffle/overhand.js';
import { riffle } from '../shuffle/riffle.js';
import type { AnyShuffle } from '../shuffle/strategy.js';
import { lookUp } from './arguments.js';

const PLAIN: Record<string, () => AnyShuffle> = {
  'fisher-yates': () => fisherYates,
  'built-in': () => builtIn,
  'bogosort-check': () => bogosortCheck(),
};

const COUNTED: Record<string, (count: number | undefined) => AnyShuffle> = {
  riffle,
  overhand,
  'faro-in': (times) => faro('in', times),
  'faro-out': (times) => faro('out', times),
  cut,
};

export function strategyNames(): string {
  return [...Object.keys(PLAIN), ...Object.keys(COUNTED).map((name) => `${name}[:N]`)].join(', ');
}

/** Reads `riffle:3`, or a chain such as `riffle:3,cut`. */
export function readStrategy(text: string): AnyShuffle {
  const steps = text.split(',').map((step) => {
    const [, name = '', count] = /^([^:]*)(?::\s*(\d+)\s*)?$/.exec(step) ?? [];
    const strategy =
      count === undefined
        ? lookUp({ ...PLAIN, ...COUNTED }, name)?.(undefined)
        : lookUp(COUNTED, name)?.(Number(count));
    if (!strategy) throw outOfRange('The strategy', `one of ${strategyNames()}`, step);
    return strategy;
  });
  return steps.length === 1 ? steps[0]! : chain<unknown>(...steps);
}

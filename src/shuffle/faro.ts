import { checkChoice } from '../checks/arguments.js';
import { repeat } from './repeat.js';
import type { AnyShuffle } from './strategy.js';

/**
 * Perfect shuffles, with no chance in them. An out-shuffle keeps the top card on top and an
 * in-shuffle makes it second. With an odd count, the larger half goes outside.
 */
export function faro(kind: 'in' | 'out', times: number = 1): AnyShuffle {
  checkChoice('kind', kind, ['in', 'out']);
  const upperParity = kind === 'out' ? 0 : 1;
  return repeat(times, (items) => {
    const half = (items.length + 1 - upperParity) >> 1;
    return items.map((_, index) => items[(index >> 1) + (index % 2 === upperParity ? 0 : half)]!);
  });
}

import { chiSquareTail } from './chi-square-tail.js';
import { inPlaceChances, neighbourChances, risingChances } from './fair-chances.js';
import { evenFit, type Fit, pooledFit, positionFit } from './fit.js';
import type { AuditTest } from './result.js';
import type { Tally } from './tally.js';

/** The tests share this equally (Bonferroni), which holds however much they overlap. */
const FALSE_ALARM_RATE = 0.0001;

export function runTests(tally: Tally, size: number, trials: number): AuditTest[] {
  const fits: [AuditTest['name'], Fit][] = [
    ['card-by-position', positionFit(tally.cardByPosition, size, trials)],
    ['cards-in-place', pooledFit(tally.inPlace, inPlaceChances(size), trials)],
    ['neighbours-kept', pooledFit(tally.neighbours, neighbourChances(size), trials)],
    ['rising-sequences', pooledFit(tally.rising, risingChances(size), trials)],
  ];
  if (tally.orders.length > 0) fits.push(['all-orders', evenFit(tally.orders, trials)]);
  return fits.map(([name, { statistic, freedom }]) => {
    const pValue = chiSquareTail(statistic, freedom);
    return { name, statistic, pValue, passed: pValue >= FALSE_ALARM_RATE / fits.length };
  });
}

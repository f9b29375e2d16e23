import { checkInteger, checkType, wrongType } from '../../checks/arguments.js';
import { isArray, isObject } from '../../checks/kinds.js';
import { MAX_SIZE } from './options.js';

/** Checks the fields that a heat map reads, since a result may have been stored as JSON. */
export function checkResult(result: unknown): void {
  if (!isObject(result)) throw wrongType('result', 'what auditShuffle returned', result);
  const { passed, size, trials, counts } = result;
  checkInteger('result.size', size, 2, MAX_SIZE);
  checkInteger('result.trials', trials, 1);
  checkType('result.passed', passed, 'boolean');
  checkLength('result.counts', counts, size);
  for (const row of counts) {
    checkLength('Each row of result.counts', row, size);
    for (const count of row) checkInteger('Each count in result.counts', count, 0, trials);
  }
}

function checkLength(name: string, value: unknown, length: number): asserts value is unknown[] {
  if (!isArray(value)) throw wrongType(name, 'an array', value);
  if (value.length !== length) {
    throw new RangeError(`${name} must have ${length} entries, got ${value.length}`);
  }
}

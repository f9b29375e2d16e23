import { describe } from '../../checks/describe.js';
import { ShuffleError } from '../../errors.js';

/**
 * Writes where each card of `order` lies into `positions`, and refuses an order that is not the
 * cards 0…size-1. `runChecked` would do so through a Map, which costs more than the shuffle.
 */
export function locateCards(order: readonly number[], positions: Int32Array): void {
  const size = positions.length;
  if (order.length !== size) {
    const verb = order.length < size ? 'dropped' : 'added';
    throw invalid(`${verb} cards: it was given ${size} and gave back ${order.length}`);
  }
  for (let card = 0; card < size; card++) positions[card] = -1;
  for (let position = 0; position < size; position++) {
    const card = order[position]!;
    if (!Number.isInteger(card) || card < 0 || card >= size) {
      throw invalid(
        `invented a card: it was given 0 to ${size - 1} and gave back ${describe(card)} ` +
          `at index ${position}`,
      );
    }
    if (positions[card] !== -1) {
      throw invalid(`repeated card ${card}, at indexes ${positions[card]} and ${position}`);
    }
    positions[card] = position;
  }
}

function invalid(fault: string): ShuffleError {
  return new ShuffleError('INVALID_SHUFFLE', `The strategy ${fault}`);
}

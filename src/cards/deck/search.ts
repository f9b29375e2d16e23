import { checkUnchanged } from './guards.js';
import { type Match, toPredicate } from './members.js';
import type { Pile } from './stack.js';

/** The index of every card that matches, top first. */
export function findAll<C>(pile: Pile<C>, match: Match<C>): number[] {
  const matches = toPredicate(pile, match);
  const { stack } = pile;
  const { length } = stack;
  const indexes: number[] = [];
  for (let index = 0; index < length; index++) {
    if (matches(stack[length - 1 - index]!)) indexes.push(index);
    checkUnchanged(pile, stack, length);
  }
  return indexes;
}

/** The first of `steps` steps that comes to a matching card, or -1. No card moves. */
export function findFirst<C>(
  pile: Pile<C>,
  matches: (card: C) => boolean,
  steps: number,
  order: 'top' | 'bottom' | readonly number[],
): number {
  const { stack } = pile;
  const { length } = stack;
  for (let step = 0; step < steps; step++) {
    const slot = order === 'bottom' ? step : length - 1 - (order === 'top' ? step : order[step]!);
    const found = matches(stack[slot]!);
    checkUnchanged(pile, stack, length);
    if (found) return step;
  }
  return -1;
}

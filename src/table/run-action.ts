import { Immer } from 'immer';
import { startedAsyncWork } from '../checks/kinds.js';
import { TableError } from '../errors.js';
import { DraftAction } from './action.js';
import { readData } from './game-data.js';
import { revealsCard, traceMoves, withOwnCards } from './moves.js';
import type { Setup, State } from './state.js';

let immer: Immer | undefined;

/** The state after an action. If the action is refused or throws, nothing has changed. */
export function runAction<C>(
  setup: Setup<C>,
  before: State<C>,
  action: (t: DraftAction<C>) => unknown,
): State<C> {
  // An instance of our own ignores the application's immer settings. It need not freeze: no state
  // leaves the table, and freezing would reach objects that the caller put in `data`.
  immer ??= new Immer({ autoFreeze: false });
  const after = immer.produce(before, (draft: State<C>) => {
    const t = new DraftAction(setup, draft);
    if (startedAsyncWork(action(t))) {
      throw new TableError('ASYNC_ACTION', 'An action must not be async; await first, then act');
    }
    DraftAction.finish(t);
  });
  const moves = traceMoves(before, after);
  return {
    zones: withOwnCards(before, after, moves),
    shown: after.shown,
    data: readData(after.data, before.data),
    position: after.position,
    revealed: revealsCard(setup.layout, before, after, moves),
  };
}

import type { CardType } from '../cards/deck/json.js';
import type { Layout } from './layout.js';
import { Zone } from './zone.js';

/** What a table is made with, and no action changes. */
export interface Setup<C> {
  readonly layout: Layout;
  /** Top last. Zones hold these very objects, so that equal cards in a shoe can be told apart. */
  readonly cards: readonly C[];
  readonly cardType: CardType;
  /** The key of the table's random stream. */
  readonly key: Uint8Array;
  readonly historyLimit: number;
}

/** A table between two actions. Only an immer draft of it is ever changed. */
export interface State<C> {
  /** One for each slot of the layout. */
  zones: Zone<C>[];
  /** For each slot, the players to whom an action has shown it, or `'all'`. */
  shown: Shown[];
  data: object;
  /** How much of the random stream is used. */
  position: number;
  /** Whether the action that led here showed anyone a card that was hidden from them. */
  revealed: boolean;
}

export type Shown = readonly string[] | 'all';

export const NOBODY: Shown = [];
const NO_CARDS: readonly never[] = [];

/** Zones from their stacks. Resetting them all puts every card back in the first. */
export function zonesOf<C>({ cards }: Setup<C>, stacks: C[][]): Zone<C>[] {
  return stacks.map((stack, slot) => Zone.of(stack, slot === 0 ? cards : NO_CARDS));
}

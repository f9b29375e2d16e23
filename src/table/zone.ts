import { Deck } from '../cards/deck/deck.js';
import type { Random, RandomOptions } from '../random/random.js';

/** The action that each drafted zone belongs to. A deck is plain data, so it cannot hold this. */
const actions = new WeakMap<object, { readonly random: Random }>();

/** A deck on a table. */
export class Zone<C> extends Deck<C> {
  /** A zone that holds `stack`, top last, and that `reset` takes back to `initial`. */
  static of<C>(stack: C[], initial: readonly C[]): Zone<C> {
    return Object.assign(new Zone<C>([]), { stack, initial });
  }

  joinAction(action: { readonly random: Random }): void {
    actions.set(this, action);
  }

  /** Otherwise `t.zone('stock').shuffle()` could be undone and tried again for a better deal. */
  override randomFrom(options: RandomOptions | undefined): Random {
    return options?.random === undefined ? actions.get(this)!.random : super.randomFrom(options);
  }

  /** A server may pass an error's message on to a player. */
  override nameOf(): string {
    return 'that card';
  }
}

import { cardOf, isPlainCard } from '../cards/card.js';
import { type CardType, storeCards } from '../cards/deck/json.js';
import { isObject } from '../checks/kinds.js';

/**
 * Frozen cards for a table to keep, so that an action that fails cannot have changed one. They are
 * copies, except instances of a game's own class, which cannot be copied safely.
 */
export function ownCards<C>(cards: readonly C[]): { cardType: CardType; cards: C[] } {
  const { cardType, json } = storeCards(cards);
  const copies = cardType === 'json' ? (json as C[]) : cards;
  return {
    cardType,
    cards: copies.map((card) => (isPlainCard(card) ? (cardOf(card) as C) : freezeDeep(card))),
  };
}

function freezeDeep<T>(value: T, seen: Set<unknown> = new Set()): T {
  if (!isObject(value) || ArrayBuffer.isView(value) || seen.has(value)) return value;
  seen.add(Object.freeze(value));
  for (const field of Object.values(value)) freezeDeep(field, seen);
  return value;
}

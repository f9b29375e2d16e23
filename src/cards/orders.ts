import { checkArray, checkChoice, checkOptions } from '../checks/arguments.js';
import { describe } from '../checks/describe.js';
import type { Compare } from '../shuffle/is-sorted.js';
import { type Card, checkCard } from './card.js';
import { readRank, readSuit } from './face.js';
import { type Rank, ranksOf, SUIT_RANKS } from './ranks.js';
import { ALL_SUITS, type Suit } from './suits.js';

export interface OrderOptions {
  /** Low to high. Without it, ranks tie. */
  ranks?: readonly (Rank | number)[] | undefined;
  /** Low to high. Without it, suits tie. */
  suits?: readonly Suit[] | undefined;
  /** Which decides first. Defaults to `'rank'`. */
  by?: 'rank' | 'suit' | undefined;
}

/**
 * A low-to-high order from your own lists. Ranks and suits that a list leaves out go above those
 * in it. Tarot trumps, then jokers, go above all other cards unless sorted by a list of suits.
 */
export function customOrder(options: OrderOptions): Compare<Card> {
  checkOptions(options, ['ranks', 'suits', 'by']);
  const { ranks, suits, by = 'rank' } = options ?? {};
  checkChoice('by', by, ['rank', 'suit']);
  if (!ranks && !suits) throw new TypeError('An order needs ranks, suits or both');
  const rankPlaces = placesOf('ranks', ranks, SUIT_RANKS, (rank) => readRank(rank, 'spades'));
  const suitPlaces = placesOf('suits', suits, ALL_SUITS, readSuit);
  const suitPlace = ({ suit }: Card): number => suitPlaces.get(suit) ?? 0;
  const rankPlace = ({ suit, rank }: Card): number =>
    suit === 'trumps' || suit === 'joker'
      ? ALL_SUITS.indexOf(suit) * 100 + ranksOf(suit).indexOf(rank)
      : (rankPlaces.get(rank) ?? 0);
  const [first, second] = by === 'rank' ? [rankPlace, suitPlace] : [suitPlace, rankPlace];
  return (a, b) => {
    checkCard('Each card to compare', a);
    checkCard('Each card to compare', b);
    return first(a) - first(b) || second(a) - second(b);
  };
}

function placesOf<T>(
  name: string,
  list: readonly unknown[] | undefined,
  all: readonly T[],
  read: (entry: unknown) => T,
): Map<T, number> {
  if (list === undefined) return new Map();
  checkArray(name, list);
  const listed = Array.from(list, read);
  const repeated = listed.find((entry, index) => listed.indexOf(entry) < index);
  if (repeated) throw new RangeError(`${name} repeats ${describe(repeated)}`);
  return new Map([...new Set([...listed, ...all])].map((entry, place) => [entry, place]));
}

/** Builds an order on first use, so that importing it costs nothing. */
function readyOrder(options: () => OrderOptions): Compare<Card> {
  let compare: Compare<Card> | undefined;
  return (a, b) => (compare ??= customOrder(options()))(a, b);
}

function ranksFrom(lowest: Rank): Rank[] {
  const start = SUIT_RANKS.indexOf(lowest);
  return [...SUIT_RANKS.slice(start), ...SUIT_RANKS.slice(0, start)];
}

const BRIDGE_SUITS: readonly Suit[] = ['clubs', 'diamonds', 'hearts', 'spades'];

/** By rank alone, two up to ace. Suits tie. */
export const aceHighOrder: Compare<Card> = /* @__PURE__ */ readyOrder(() => ({
  ranks: ranksFrom('2'),
}));

/** By rank alone, ace up to king. Suits tie. */
export const aceLowOrder: Compare<Card> = /* @__PURE__ */ readyOrder(() => ({ ranks: SUIT_RANKS }));

/** By suit, then rank, as in a new deck: diamonds, hearts, clubs, spades, each ace up to king. */
export const suitOrder: Compare<Card> = /* @__PURE__ */ readyOrder(() => ({
  by: 'suit',
  suits: ALL_SUITS,
  ranks: SUIT_RANKS,
}));

/** Clubs, diamonds, hearts, spades, each two up to ace. */
export const bridgeOrder: Compare<Card> = /* @__PURE__ */ readyOrder(() => ({
  by: 'suit',
  suits: BRIDGE_SUITS,
  ranks: ranksFrom('2'),
}));

/** Three up to ace and then two; within a rank, diamonds, clubs, hearts, spades. */
export const bigTwoOrder: Compare<Card> = /* @__PURE__ */ readyOrder(() => ({
  suits: ['diamonds', 'clubs', 'hearts', 'spades'],
  ranks: ranksFrom('3'),
}));

/** As `bridgeOrder`, with the trump suit above the other suits, and jokers above it. */
export function trumpOrder(trump: Suit): Compare<Card> {
  const highest = new Set<Suit>([readSuit(trump), 'joker']);
  const others = [...new Set([...BRIDGE_SUITS, ...ALL_SUITS])].filter((suit) => !highest.has(suit));
  return customOrder({ by: 'suit', suits: [...others, ...highest], ranks: ranksFrom('2') });
}

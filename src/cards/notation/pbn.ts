import { checkChoice, checkOptions, checkText, wrongType } from '../../checks/arguments.js';
import { isCollection, isObject } from '../../checks/kinds.js';
import { Card, checkCard } from '../card.js';
import { findRank } from '../face.js';
import { bridgeOrder } from '../orders.js';
import { RANKS, type StandardRank } from '../ranks.js';
import type { StandardSuit } from '../suits.js';
import { errorAt, toHalfWidth } from './scan.js';

export type BridgeSeat = 'north' | 'east' | 'south' | 'west';

/** Each seat's hand, or `null` where it is unknown. */
export type BridgeDeal = Record<BridgeSeat, Card[] | null>;

const SEATS: readonly BridgeSeat[] = ['north', 'east', 'south', 'west'];
const PBN_SUITS: readonly StandardSuit[] = ['spades', 'hearts', 'diamonds', 'clubs'];
const HAND_SIZE = 13;

/**
 * Reads a deal in Portable Bridge Notation, bare or in its `[Deal "…"]` tag. Each hand comes back
 * spades first, high to low. Throws on a repeated card, or a hand of more than 13.
 */
export function parsePbn(text: string): BridgeDeal {
  checkText(text);
  const plain = toHalfWidth(text);
  const refuse = (position: number, length: number, reason: string): Error =>
    errorAt('INVALID_DEAL', text.slice(position, position + length), position, reason);

  const opening = /^[\s["'“‘]*(?:deal[\s"'“‘]+)?([nesw])\s*:/i.exec(plain);
  if (!opening) throw refuse(0, 40, 'does not start with a seat: N:, E:, S: or W:');
  const first = 'nesw'.indexOf(opening[1]!.toLowerCase());
  const words = /[^\s\]"'”’]+/g;
  words.lastIndex = opening[0].length;

  const deal: BridgeDeal = { north: null, east: null, south: null, west: null };
  const seen = new Set<string>();
  for (const [turn, seat] of clockwiseFrom(first).entries()) {
    const word = words.exec(plain);
    if (!word)
      throw refuse(0, text.length, `has ${turn} of the 4 hands; write - for an unknown one`);
    if (/^[-–—]$/.test(word[0])) continue;
    deal[seat] = readHand(word[0], seen, (at, length, why) => refuse(word.index + at, length, why));
  }
  const extra = words.exec(plain);
  if (extra) throw refuse(extra.index, extra[0].length, 'follows the fourth hand');
  return deal;
}

/** Writes a deal in Portable Bridge Notation, clockwise from `first` (by default north). */
export function formatPbn(
  deal: Readonly<Record<BridgeSeat, Iterable<Card> | null>>,
  options: { first?: BridgeSeat | undefined } = {},
): string {
  if (!isObject(deal)) throw wrongType('deal', '{ north, east, south, west }', deal);
  checkOptions(options, ['first']);
  const { first = 'north' } = options;
  checkChoice('first', first, SEATS);
  const seen = new Set<string>();
  const hands = clockwiseFrom(SEATS.indexOf(first)).map((seat) => {
    const hand = deal[seat];
    if (hand === null) return '-';
    if (!isCollection(hand)) throw wrongType(seat, 'a list of cards or null', hand);
    const cards: Card[] = [];
    for (const card of hand) {
      checkCard(`Each card of ${seat}`, card);
      const fault = addCard(cards, card, seen);
      if (fault) throw new RangeError(`${card.code} in ${seat}'s hand ${fault}`);
    }
    return writeHand(cards);
  });
  return `${first[0]!.toUpperCase()}:${hands.join(' ')}`;
}

function clockwiseFrom(first: number): BridgeSeat[] {
  return SEATS.map((_, turn) => SEATS[(first + turn) % SEATS.length]!);
}

function readHand(
  text: string,
  seen: Set<string>,
  refuse: (position: number, length: number, reason: string) => Error,
): Card[] {
  if (text.split('.', 5).length !== 4) {
    throw refuse(0, text.length, 'is not a hand; expected spades.hearts.diamonds.clubs');
  }
  const hand: Card[] = [];
  let suit = 0;
  for (const { 0: piece, index } of text.matchAll(/10|./gu)) {
    if (piece === '.') {
      suit++;
      continue;
    }
    const rank = findRank(piece, PBN_SUITS[suit]!);
    const fault = rank ? addCard(hand, new Card(PBN_SUITS[suit]!, rank), seen) : 'is not a rank';
    if (fault) throw refuse(index, piece.length, fault);
  }
  return hand.sort(highToLow);
}

function writeHand(hand: Card[]): string {
  hand.sort(highToLow);
  return PBN_SUITS.map((suit) =>
    hand.flatMap((card) => (card.suit === suit ? card.code[0] : [])).join(''),
  ).join('.');
}

/** Adds a card to a hand, or says why a bridge deal cannot hold it. */
function addCard(hand: Card[], card: Card, seen: Set<string>): string | undefined {
  const isStandard =
    PBN_SUITS.includes(card.suit as StandardSuit) && RANKS.includes(card.rank as StandardRank);
  if (!isStandard) return 'is not a bridge card';
  if (seen.has(card.code)) return `repeats the ${card.name}`;
  if (hand.length === HAND_SIZE) return `is one more than the ${HAND_SIZE} cards of a hand`;
  seen.add(card.code);
  hand.push(card);
  return undefined;
}

function highToLow(a: Card, b: Card): number {
  return bridgeOrder(b, a);
}

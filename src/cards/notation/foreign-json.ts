import { describe, messageOf } from '../../checks/describe.js';
import { isObject } from '../../checks/kinds.js';
import { ParseError } from '../../errors.js';
import { type CardJSON, readFace } from '../face.js';
import { codeOf } from './labels.js';
import { scanCard } from './scan.js';

/** Reads a card's own JSON, a code, or the objects of the Deck of Cards API and of PHP decks. */
export function faceFromJSON(json: unknown): CardJSON {
  if (typeof json === 'string') return scanCard(json, false)!;
  try {
    return faceFromFields(json);
  } catch (cause) {
    throw new ParseError('INVALID_CARD', messageOf(cause), { cause });
  }
}

function faceFromFields(json: unknown): CardJSON {
  if (!isObject(json)) throw new TypeError(`expected { suit, rank }, got ${describe(json)}`);
  const { suit, rank, value, number, code } = 'suit' in json ? json : withLowerCaseKeys(json);
  const given = rank ?? value ?? number;
  // The Deck of Cards API writes a joker as { value: 'JOKER', suit: 'RED' }.
  const isJoker = typeof given === 'string' && given.trim().toLowerCase() === 'joker';
  if (typeof code !== 'string') return isJoker ? readFace(given, suit) : readFace(suit, given);
  const coded = scanCard(code, false)!;
  if (given === undefined && suit === undefined) return coded;
  if (codeOf(coded) === codeOf(faceFromFields({ suit, rank: given }))) return coded;
  throw new RangeError(`code ${describe(code)} disagrees with the card's suit and rank`);
}

function withLowerCaseKeys(json: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(json).map(([key, value]) => [key.toLowerCase(), value]));
}

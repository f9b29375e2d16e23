import { SUITS } from 'fairdeck';
import type { Request } from '../protocol.js';
import { Refusal } from '../refusal.js';

const MAX_MESSAGE_BYTES = 1024;
const MAX_NAME_LENGTH = 24;

/** Builds a `Request` from whatever a client emitted, or throws a `Refusal`. */
export function readRequest(event: unknown, args: unknown[]): Request {
  if (isOversized([event, args])) throw new Refusal('That message is too large.');
  const [message] = args;
  if (event !== 'request' || args.length !== 1 || typeof message !== 'object' || !message) {
    throw new Refusal('Emit "request" with one object.');
  }
  const { type, name, size, code, token, card, suit, revision }: Record<string, unknown> = {
    ...message,
  };
  switch (type) {
    case 'create':
      return { type, name: readName(name), size: readChoice('size', size, [2, 3, 4]) };
    case 'join':
      return { type, name: readName(name), code: readCode(code) };
    case 'resume':
      return { type, code: readCode(code), token: readText('token', token) };
    case 'deal':
    case 'view':
    case 'leave':
      return { type };
    case 'draw':
      return { type, revision: readRevision(revision) };
    case 'play':
      return {
        type,
        card: readText('card', card),
        suit: suit === undefined ? undefined : readChoice('suit', suit, SUITS),
        revision: readRevision(revision),
      };
    default:
      throw new Refusal('That is not a type of request.');
  }
}

function isOversized(message: unknown): boolean {
  try {
    return Buffer.byteLength(JSON.stringify(message)) > MAX_MESSAGE_BYTES;
  } catch {
    // Nested too deeply to measure.
    return true;
  }
}

function readText(field: string, value: unknown): string {
  if (typeof value !== 'string') throw new Refusal(`The ${field} must be text.`);
  return value;
}

function readChoice<T>(field: string, value: unknown, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw new Refusal(`The ${field} must be one of ${choices.join(', ')}.`);
  return choice;
}

function readRevision(value: unknown): number {
  if (typeof value !== 'number') throw new Refusal('The revision must be a number.');
  return value;
}

function readName(value: unknown): string {
  const name = readText('name', value).trim();
  // Direction marks would garble the sentence around the name.
  if (name === '' || name.length > MAX_NAME_LENGTH || /[\p{Cc}\p{Bidi_Control}]/u.test(name)) {
    throw new Refusal(`A name is 1 to ${MAX_NAME_LENGTH} printable characters.`);
  }
  return name;
}

function readCode(value: unknown): string {
  return readText('room code', value).replace(/\s/g, '').toUpperCase();
}

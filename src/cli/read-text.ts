import { createReadStream } from 'node:fs';
import { messageOf } from '../checks/describe.js';
import { MAX_TEXT_LENGTH } from '../checks/limits.js';

/** A file, or standard input for `-`, as text. It stops reading as soon as it is past the limit. */
export async function readText(path: string): Promise<string> {
  const name = path === '-' ? 'standard input' : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > MAX_TEXT_LENGTH) throw new RangeError('it is over the limit of 16 MiB');
      chunks.push(chunk);
    }
    return decode(Buffer.concat(chunks));
  } catch (cause) {
    throw new Error(`Cannot read ${name}: ${messageOf(cause)}`, { cause });
  }
}

function decode(bytes: Buffer): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // Guessing a code page could change a player's name or seed, and fail an honest transcript.
    throw new TypeError('it is not UTF-8 or UTF-16; save it as UTF-8');
  }
}

/** By the byte-order mark or, since JSON starts with ASCII, by where the zero byte is. */
function encodingOf([first, second, third, fourth]: Buffer): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

import { messageOf } from '../checks/describe.js';
import { RandomSourceError } from '../errors.js';
import { type ByteSource, fillFrom } from './byte-source.js';

/** Refills start small, so a short-lived stream is cheap, and grow to spread the call's cost. */
const FIRST_REFILL = 64;
const LARGEST_REFILL = 32_768;

/** Room before the fresh bytes for those left over, and after them for a 4-byte read of 3. */
const MARGIN = 4;

/** A source's bytes in order, none skipped, so that results never depend on the refill sizes. */
export class BytePool {
  bytes = new Uint8Array(MARGIN);
  view = new DataView(this.bytes.buffer);
  /** The unread bytes are those from `position` up to `end`. */
  position = MARGIN;
  end = MARGIN;
  /** Scratch space for `drawTriples`. */
  triples: Int32Array | undefined = undefined;

  constructor(private readonly source: ByteSource) {}

  uint8(): number {
    if (this.position === this.end) this.refill();
    return this.bytes[this.position++]!;
  }

  uint24(): number {
    return this.word(3) & 0xffffff;
  }

  uint32(): number {
    return this.word(4) >>> 0;
  }

  read(count: number): Uint8Array<ArrayBuffer> {
    const result = new Uint8Array(count);
    for (let filled = 0; filled < count;) {
      if (this.position === this.end) this.refill();
      const stop = Math.min(this.end, this.position + count - filled);
      result.set(this.bytes.subarray(this.position, stop), filled);
      filled += stop - this.position;
      this.position = stop;
    }
    return result;
  }

  discard(): void {
    this.bytes.fill(0);
    this.position = this.end;
  }

  /** Call with fewer than `MARGIN` bytes unread. They stay in front of the fresh ones. */
  refill(): void {
    const leftover = this.bytes.slice(this.position, this.end);
    const size = Math.min(LARGEST_REFILL, Math.max(FIRST_REFILL, 4 * (this.end - MARGIN)));
    if (this.bytes.length < size + 2 * MARGIN) {
      this.bytes = new Uint8Array(size + 2 * MARGIN);
      this.view = new DataView(this.bytes.buffer);
    }
    this.position = MARGIN - leftover.length;
    this.end = MARGIN;
    this.bytes.set(leftover, this.position);
    try {
      fillFrom(this.source, this.bytes.subarray(MARGIN, MARGIN + size));
    } catch (cause) {
      const message = `The random source failed: ${messageOf(cause)}`;
      throw new RandomSourceError('SOURCE_FAILED', message, { cause });
    }
    this.end += size;
  }

  private word(size: number): number {
    if (this.position + size > this.end) this.refill();
    const word = this.view.getInt32(this.position, true);
    this.position += size;
    return word;
  }
}

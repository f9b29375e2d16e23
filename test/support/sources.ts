import { Random } from 'fairdeck';

/** A Random that reads the given bytes, and then `rest` for ever. */
export function scripted(bytes, rest = 0xff) {
  let next = 0;
  return new Random({ fill: (out) => out.forEach((_, i) => (out[i] = bytes[next++] ?? rest)) });
}

/** A Random whose source works `times` times and then throws. */
export function failingAfter(times) {
  return new Random({
    fill(bytes) {
      if (times-- <= 0) throw new Error('unplugged');
      bytes.forEach((_, i) => (bytes[i] = (i * 167 + 91) % 251));
    },
  });
}

export const littleEndian = (value, size) =>
  Array.from({ length: size }, (_, i) => Number((BigInt(value) >> BigInt(8 * i)) & 0xffn));

export const range = (length) => Array.from({ length }, (_, i) => i);

import {
  alphabets,
  randomAlphanumeric,
  randomApiKey,
  randomDigits,
  randomHex,
  randomPassword,
  randomString,
  randomUrlSafe,
  randomUuid,
  SeededRandom,
} from 'fairdeck/random';
import { describe, expect, it } from 'vitest';
import { withCode } from '../support/errors.js';
import { range, scripted } from '../support/sources.js';
import { FAIR, tally, unevenness } from '../support/statistics.js';

const seeded = () => new SeededRandom('tokens');

describe.each([
  [randomHex, /^[0-9a-f]*$/, 16],
  [randomDigits, /^\d*$/, 10],
  [randomAlphanumeric, /^[a-z\d]*$/i, 62],
  [randomApiKey, /^[a-z\d]*$/i, 62],
  [randomString, /^[a-z\d]*$/i, 62],
  [randomUrlSafe, /^[\w-]*$/, 64],
])('%o', (token, pattern, size) => {
  it('has exactly the length asked for, after its prefix', () => {
    for (const length of [0, 1, 7, 21, 4097, 200_001]) {
      expect(token(length)).toMatch(pattern);
      expect(token(length)).toHaveLength(length);
    }
    expect(token(5, { prefix: 'k_', random: seeded() })).toBe(
      `k_${token(5, { random: seeded() })}`,
    );
  });

  it('uses its whole alphabet evenly', () => {
    const random = seeded();
    expect(unevenness(size, () => token(1, { random }))).toBeLessThan(FAIR);
  });

  it.each([-1, 1.5, NaN, 2 ** 26 + 1, '8'])('refuses the length %j', (length) => {
    expect(() => token(length)).toThrow(/^length must be a whole number/);
  });
});

it('a ready token is the string of its alphabet', () => {
  expect(randomDigits(50, { random: seeded() })).toBe(
    randomString(50, { alphabet: alphabets.digits, random: seeded() }),
  );
  expect(randomDigits(3, { random: scripted([1, 1]) })).toBe('009');
});

it('an alphabet may hold emoji of several code points', () => {
  const random = seeded();
  const characters = ['♠️', '❤️', '👍🏽', '🇩🇪', 'e\u0301'];
  const alphabet = characters.join('');
  const seen = tally(200, () => randomString(1, { alphabet, random }));
  expect(new Set(seen.keys())).toEqual(new Set(characters));
});

it.each(['abca', '♠️♥️♠️', '♠♠️', 'ée\u0301', ['ab', 'ab']])(
  'refuses the alphabet %j',
  (alphabet) => {
    expect(() => randomString(4, { alphabet })).toThrow(/repeats .* bias/);
  },
);

it('refuses an empty alphabet, a misspelt option and an unsafe key prefix', () => {
  expect(() => randomString(4, { alphabet: '' })).toThrow('empty');
  expect(() => randomHex(4, { seed: 1 })).toThrow('Unknown option "seed"');
  expect(() => randomApiKey(32, { prefix: 'my key\n' })).toThrow('prefix');
});

it('the ready alphabets repeat nothing, and the one for room codes has no look-alikes', () => {
  for (const alphabet of Object.values(alphabets))
    expect(new Set(alphabet).size).toBe(alphabet.length);
  expect(alphabets.unambiguous).not.toMatch(/[0O1IL2Z5S8BUVa-z]/);
});

it('a UUID has the version and variant bits, and all others from the source', () => {
  expect(randomUuid({ random: scripted([], 0) })).toBe('00000000-0000-4000-8000-000000000000');
  expect(randomUuid({ random: scripted([], 255) })).toBe('ffffffff-ffff-4fff-bfff-ffffffffffff');
});

describe('randomPassword', () => {
  it('has every enabled class and no other', () => {
    const random = seeded();
    for (let i = 0; i < 200; i++) {
      expect(randomPassword(4, { random })).toMatch(
        /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[^a-zA-Z\d]).{4}$/,
      );
      expect(randomPassword(3, { symbols: false, random })).toMatch(/^[a-z\d]{3}$/i);
    }
  });

  it('is uniform over such passwords', () => {
    const options = { uppercase: false, symbols: false, random: seeded() };
    expect(unevenness(2 * 26 * 10, () => randomPassword(2, options), 30)).toBeLessThan(FAIR);
    // One digit in four characters is due 58% of the time. Planting each class would give 52%.
    const digits = tally(40_000, () => randomPassword(4, options).replace(/\D/g, '').length);
    const due = (4 * 10 * 26 ** 3) / (36 ** 4 - 26 ** 4 - 10 ** 4);
    expect(Math.abs(digits.get('1') / 40_000 - due)).toBeLessThan(0.01);
  });

  it('is refused with no class, with too little room, or on a stuck source', () => {
    const none = { lowercase: false, uppercase: false, digits: false, symbols: false };
    expect(() => randomPassword(8, none)).toThrow('at least one of');
    for (const length of range(4)) expect(() => randomPassword(length)).toThrow('at least 4');
    expect(() => randomPassword(8, { random: scripted([]) })).toThrow(withCode('SOURCE_STUCK'));
  });
});

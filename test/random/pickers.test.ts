import { Card } from 'fairdeck';
import { NoRepeatPicker, SeededRandom, ShuffleBag } from 'fairdeck/random';
import { describe, expect, it } from 'vitest';
import { range } from '../support/sources.js';
import { FAIR, unevenness } from '../support/statistics.js';

const options = (more) => ({ random: new SeededRandom('pickers'), ...more });
const take = (picker, count) => range(count).map(() => picker.next());
const repeats = (picks) =>
  picks.slice(1).filter((pick, i) => String(pick) === String(picks[i])).length;

describe('NoRepeatPicker', () => {
  it('is uniform over the items that it did not just give', () => {
    const picker = new NoRepeatPicker('abcd', options());
    expect(unevenness(12, () => take(picker, 5).slice(3))).toBeLessThan(FAIR);
  });

  it('does not repeat an item that is listed many times, or an equal card', () => {
    expect(repeats(take(new NoRepeatPicker([...'a'.repeat(500), 'b'], options()), 100))).toBe(0);
    const cards = ['As', 'As', 'Kd'].map(Card.parse);
    expect(repeats(take(new NoRepeatPicker(cards, options()), 100))).toBe(0);
    expect(repeats(take(new NoRepeatPicker([undefined, NaN], options()), 100))).toBe(0);
  });
});

describe('ShuffleBag', () => {
  it('gives each item once a round, in every order equally often', () => {
    const bag = new ShuffleBag('abcd', options());
    expect(take(bag, 4).sort()).toEqual([...'abcd']);
    expect(unevenness(24, () => take(bag, 4))).toBeLessThan(FAIR);
  });

  it('repeats across a boundary unless told not to', () => {
    expect(repeats(take(new ShuffleBag('abc', options()), 300))).toBeGreaterThan(0);
    const bag = new ShuffleBag('abc', options({ noRepeat: true }));
    expect(repeats(take(bag, 300))).toBe(0);
    // 3 last items, each with the 4 orders that start with another.
    expect(unevenness(12, () => take(bag, 12).slice(-4))).toBeLessThan(FAIR);
  });
});

describe.each([
  ['NoRepeatPicker', (items) => new NoRepeatPicker(items, options())],
  ['ShuffleBag', (items) => new ShuffleBag(items, options({ noRepeat: true }))],
])('%s', (_, make) => {
  it('goes on when all its items are equal', () => {
    expect(take(make(['a']), 3)).toEqual([...'aaa']);
    expect(take(make(['a', 'a']), 5)).toEqual([...'aaaaa']);
  });

  it('iterates as next() does, over its own copy of the items', () => {
    const items = range(5);
    const picker = make(items);
    items.length = 0;
    const [a, b, c] = picker;
    expect([a, b, c, picker.next()]).toEqual(take(make(range(5)), 4));
  });

  it('refuses no items', () => expect(() => make([])).toThrow('items must not be empty'));
});

import {
  aceHighOrder,
  bogosort,
  bogosortCheck,
  builtIn,
  Card,
  chain,
  cut,
  Deck,
  faro,
  fisherYates,
  isSorted,
  overhand,
  parseCards,
  riffle,
  secureRandom,
  SeededRandom,
} from 'fairdeck';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { withCode } from '../support/errors.js';
import { range, scripted } from '../support/sources.js';
import { choose, FAIR, sigmas, tally, unevenness } from '../support/statistics.js';

const seeded = () => new SeededRandom('strategies');
const order = (size, strategy, random) =>
  new Deck(range(size)).shuffle({ strategy, random }).toArray();

it.each([
  ['fisherYates', fisherYates],
  ['builtIn', builtIn],
  ['bogosortCheck', bogosortCheck()],
  ['riffle', riffle()],
  ['overhand', overhand()],
  ['faro', faro('in')],
  ['cut', cut()],
  ['chain', chain(riffle(1), cut())],
])('%s keeps the cards of a deck of 0, 1, 2 or 53', (_, strategy) => {
  for (const size of [0, 1, 2, 53]) {
    expect(order(size, strategy).sort((a, b) => a - b)).toEqual(range(size));
  }
});

describe("a caller's strategy", () => {
  it('sees the cards top first, and may reorder them or return the order', () => {
    expect(order(3, (items) => void items.push(items.shift()))).toEqual([1, 2, 0]);
    expect(order(3, ([top, ...rest]) => [...rest, top])).toEqual([1, 2, 0]);
  });

  it('may return equal copies, and keeps no hold on the deck', () => {
    let kept;
    const deck = new Deck().shuffle((cards) => (kept = cards.map((card) => Card.parse(card.code))));
    kept.length = 0;
    expect(deck.toArray()).toEqual(new Deck().toArray());
  });

  it.each([
    [(cards) => cards.slice(1), /dropped cards: it was given 52 and gave back 51/],
    [(cards) => void cards.push(cards[0]), /added/],
    [(cards) => void (cards[3] = cards[0]), /repeated or invented the card at index 3/],
    [(cards) => void (cards[0] = Card.joker()), /index 0/],
    [(cards) => void delete cards[7], /index 7/],
    [(cards) => cards.map((card) => card.code), /index 0/],
    [(cards) => cards.length, /an array or undefined, got 52/],
    [async (cards) => cards.reverse(), /async/],
    [riffle, /times must be a whole number/],
    [(cards) => cards.reverse().explode(), /explode/],
  ])('%s is refused, and the deck is as it was', (strategy, message) => {
    const deck = new Deck();
    expect(() => deck.shuffle(strategy)).toThrow(message);
    expect(deck.toArray()).toEqual(new Deck().toArray());
  });
});

describe('builtIn', () => {
  it('is a uniform shuffle of Math.random', () => {
    const random = seeded();
    const spy = vi.spyOn(Math, 'random').mockImplementation(() => random.float());
    onTestFinished(() => spy.mockRestore());
    expect(unevenness(24, () => order(4, builtIn))).toBeLessThan(FAIR);
  });

  it('refuses a random that it cannot honour', () => {
    const refused = withCode('RANDOM_NOT_SUPPORTED');
    expect(() => order(4, builtIn, seeded())).toThrow(refused);
    expect(() => order(4, builtIn, secureRandom)).toThrow(refused);
    expect(() => order(4, chain(builtIn), seeded())).toThrow(refused);
  });
});

describe('bogosort', () => {
  it('sorts a copy, in n! attempts on average', () => {
    const random = seeded();
    const items = Object.freeze([4, 10, 2, 1]);
    const runs = range(2000).map(() => bogosort(items, { random }));
    expect(runs[0].items).toEqual([1, 2, 4, 10]);
    expect(runs.reduce((sum, run) => sum + run.attempts, 0) / 2000).toBeCloseTo(24, -0.6);
    expect(bogosort([1, 1, 2])).toEqual({ items: [1, 1, 2], attempts: 0 });
  });

  it('gives up on 20 items and says why', () => {
    expect(() => bogosort(range(20).reverse(), { random: seeded() })).toThrow(
      withCode('ATTEMPTS_EXHAUSTED', /20! orders/),
    );
    expect(() => bogosort([2, 1], { maxAttempts: Infinity })).toThrow('maxAttempts');
  });

  it('isSorted takes a comparison, and needs one for cards', () => {
    expect([[], [1], [2, 10], [10, 2]].map((items) => isSorted(items))).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect(isSorted(parseCards('2s Kd As'), aceHighOrder)).toBe(true);
    expect(() => isSorted(new Deck())).toThrow('pass a compare function');
  });
});

describe('bogosortCheck', () => {
  it('changes the order, uniformly over the others', () => {
    const random = seeded();
    expect(tally(200, () => order(2, bogosortCheck(), random))).toEqual(new Map([['1,0', 200]]));
    expect(unevenness(5, () => order(3, bogosortCheck(), random))).toBeLessThan(FAIR);
  });

  it('draws nothing for a deck that has no other order', () => {
    const random = seeded();
    new Deck(parseCards('As As As')).shuffle({ strategy: bogosortCheck(), random });
    expect(random.snapshot().position).toBe(0);
  });

  it('repeats until the order is accepted, or the attempts run out', () => {
    expect(order(9, bogosortCheck({ until: ([top]) => top === 7 }), seeded())[0]).toBe(7);
    const until = vi.fn(() => false);
    expect(() => order(9, bogosortCheck({ until, maxAttempts: 5 }))).toThrow('after 5 attempts');
    expect(until).toHaveBeenCalledTimes(5);
  });
});

describe('riffle', () => {
  const risingSequences = (cards) =>
    1 + cards.filter((card, at) => card > 0 && cards.indexOf(card - 1) > at).length;

  /** Eulerian numbers: how many orders of n cards have 1, 2, … rising sequences. */
  const eulerian = (n) =>
    n === 1
      ? [1n]
      : [...eulerian(n - 1), 0n].map(
          (count, k, row) => BigInt(k + 1) * count + BigInt(n - k) * (row[k - 1] ?? 0n),
        );

  const chances = (n, riffles) =>
    eulerian(n).map(
      (orders, k) => Number(orders * choose(2 ** riffles + n - (k + 1), n)) / 2 ** (riffles * n),
    );

  const misfit = (n, riffles, strategy) => {
    const random = seeded();
    const counts = tally(5000, () => risingSequences(order(n, strategy, random)));
    const cells = chances(n, riffles)
      .map((chance, k) => [5000 * chance, counts.get(String(k + 1)) ?? 0])
      .filter(([due]) => due >= 5);
    return sigmas(
      cells.reduce((sum, [due, seen]) => sum + (seen - due) ** 2 / due, 0),
      cells.length,
    );
  };

  it.each([
    [5, 1],
    [8, 2],
    [52, 5],
    [52, 7],
  ])('of %i cards %i times has the exact rising-sequence distribution', (n, riffles) => {
    expect(misfit(n, riffles, riffle(riffles))).toBeLessThan(FAIR);
    expect(misfit(n, riffles, riffle(riffles + 1))).toBeGreaterThan(FAIR);
  });

  it('once gives each order its exact share of all 2^n bit patterns', () => {
    let bits = 0;
    const counts = tally(32, () => order(5, riffle(1), scripted([bits++])));
    for (const [cards, count] of counts) {
      expect(BigInt(count)).toBe(choose(2 + 5 - risingSequences(cards.split(',').map(Number)), 5));
    }
  });

  it("the formula used here gives Bayer and Diaconis's distances", () => {
    const uniform = eulerian(52).map(
      (n, _, row) => Number(n) / Number(row.reduce((a, b) => a + b)),
    );
    const distance = (k) =>
      chances(52, k).reduce((sum, p, r) => sum + Math.abs(p - uniform[r]) / 2, 0);
    expect([5, 6, 7, 8].map((k) => distance(k).toFixed(3))).toEqual([
      '0.924',
      '0.614',
      '0.334',
      '0.167',
    ]);
  });
});

describe('faro', () => {
  it.each([
    ['out', 8, 3],
    ['out', 24, 11],
    ['out', 52, 8],
    ['out', 100, 30],
    ['in', 52, 52],
  ])('%s restores %i cards after %i shuffles and no fewer', (kind, size, period) => {
    const restores = (times) => isSorted(order(size, faro(kind, times)));
    expect(range(period + 1).filter(restores)).toEqual([0, period]);
  });

  it('puts the larger half of an odd deck outside', () => {
    expect(order(5, faro('out'))).toEqual([0, 3, 1, 4, 2]);
    expect(order(5, faro('in'))).toEqual([2, 0, 3, 1, 4]);
    expect(() => faro('up')).toThrow('"in", "out"');
  });
});

it('overhand piles packets up in reverse', () => {
  expect(order(6, overhand(1), scripted([32, 31, 255, 0, 99]))).toEqual([4, 5, 2, 3, 0, 1]);
});

it('chain runs strategies and cuts in turn', () => {
  expect(
    order(
      6,
      chain(faro('out'), cut(2), (items) => items.toReversed()),
    ),
  ).toEqual([3, 0, 5, 2, 4, 1]);
  const random = seeded();
  expect([...tally(100, () => order(4, cut(), random)[0]).keys()].sort()).toEqual(['1', '2', '3']);
  expect(() => order(4, cut(5))).toThrow('from 0 to 4');
});

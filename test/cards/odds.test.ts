import { Card, chanceOfDrawing, Deck, expectedDraws, standardDeck } from 'fairdeck';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { range } from '../support/sources.js';
import { choose } from '../support/statistics.js';

const isAce = (card) => card.rank === 'A';

it('gives the published odds', () => {
  expect(chanceOfDrawing(new Deck(), isAce)).toBe(4 / 52);
  expect(chanceOfDrawing(new Deck(), isAce, { draws: 5 })).toBeCloseTo(0.341158, 6);
  expect(chanceOfDrawing(range(47), (n) => n < 9, { draws: 2 })).toBeCloseTo(0.349676, 6);
  expect(expectedDraws(new Deck(), Card.parse('As'))).toBe(26.5);
  expect(expectedDraws(new Deck(), isAce)).toBe(10.6);
});

it('agrees with BigInt counting to 12 digits, up to an eight-deck shoe', () => {
  const size = fc.oneof(fc.nat(10), fc.constant(416));
  const cases = size.chain((n) => fc.tuple(fc.constant(n), fc.nat(n), fc.nat(n), fc.nat(n + 1)));
  fc.assert(
    fc.property(cases, ([n, winners, draws, hits]) => {
      const ways = (k) => choose(winners, k) * choose(n - winners, draws - k);
      const tail = range(draws + 1)
        .slice(hits)
        .reduce((sum, k) => sum + ways(k), 0n);
      for (const [options, count] of [
        [{ exactly: hits }, ways(hits)],
        [{ atLeast: hits }, tail],
      ]) {
        const exact = Number(count) / Number(choose(n, draws));
        const chance = chanceOfDrawing(range(n), (card) => card < winners, { draws, ...options });
        expect(Math.abs(chance - exact)).toBeLessThanOrEqual(exact * 1e-12);
      }
    }),
    { numRuns: 200 },
  );
});

it('is exactly 0 or 1 where the outcome is certain', () => {
  const shoe = standardDeck({ decks: 8 });
  expect(chanceOfDrawing(shoe, isAce, { draws: 385 })).toBe(1);
  expect(chanceOfDrawing(shoe, isAce, { draws: 0 })).toBe(0);
  expect(expectedDraws(shoe, Card.joker())).toBe(Infinity);
});

it('refuses more draws than cards, and two questions at once', () => {
  expect(() => chanceOfDrawing(new Deck(), isAce, { draws: 53 })).toThrow('from 0 to 52');
  expect(() => chanceOfDrawing(new Deck(), isAce, { atLeast: 1, exactly: 1 })).toThrow('not both');
});

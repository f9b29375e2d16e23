import * as fairdeck from 'fairdeck';
import { expect, it } from 'vitest';

const { customDeck, formatCards, spanishDeck, standardDeck, tarotDeck } = fairdeck;
const distinct = (deck, field) => [...new Set([...deck].map((card) => card[field]))].join(' ');

it.each([
  ['standardDeck', undefined, 52, 52, 'A 2 3 4 5 6 7 8 9 10 J Q K'],
  ['piquetDeck', undefined, 32, 32, '7 8 9 10 J Q K A'],
  ['shortDeck', undefined, 36, 36, '6 7 8 9 10 J Q K A'],
  ['euchreDeck', undefined, 24, 24, '9 10 J Q K A'],
  ['pinochleDeck', undefined, 48, 24, '9 10 J Q K A'],
  ['spanishDeck', undefined, 40, 40, 'A 2 3 4 5 6 7 J N K'],
  ['spanishDeck', 48, 48, 48, 'A 2 3 4 5 6 7 8 9 J N K'],
])('%s(%s) has %i cards, %i different', (name, argument, size, different, ranks) => {
  const deck = fairdeck[name](argument);
  expect([deck.length, distinct(deck, 'code').split(' ').length]).toEqual([size, different]);
  expect(distinct(deck, 'rank')).toBe(ranks);
});

it('a tarot has four suits of 14, 21 trumps and the fool', () => {
  const deck = tarotDeck();
  const counts = [...fairdeck.SUITS, 'trumps'].map((suit) => deck.count((c) => c.suit === suit));
  expect(counts).toEqual([14, 14, 14, 14, 22]);
  expect(distinct(deck, 'code').split(' ')).toHaveLength(78);
});

it('jokers are counted per pack', () => {
  expect(standardDeck({ decks: 6, jokers: 2 })).toHaveLength(324);
  const deck = customDeck({ suits: ['cups'], ranks: [2, 'K'], decks: 2, jokers: 2 });
  expect(formatCards(deck)).toBe('2cu Kcu Xb Xr 2cu Kcu Xb Xr');
});

it.each([
  [() => standardDeck({ decks: 0 }), 'decks'],
  [() => standardDeck({ jokers: 1.5 }), 'jokers'],
  [() => standardDeck({ decks: 20_000 }), '1000000, got 1040000'],
  [() => standardDeck(6), 'options'],
  [() => spanishDeck(50), '40, 48'],
  [() => customDeck({ ranks: ['Z'] }), '"Z"'],
])('%s is refused', (build, message) => expect(build).toThrow(message));

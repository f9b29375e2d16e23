import { Card } from 'fairdeck';
import { expect, it } from 'vitest';
import { EVERY_CARD } from '../support/every-card.js';

it.each([
  ['spades', 'A', 'As', 'A♠', 'Ace of Spades', 0x1f0a1, 'black'],
  ['hearts', 10, 'Th', '10♥', 'Ten of Hearts', 0x1f0ba, 'red'],
  ['diamonds', 'J', 'Jd', 'J♦', 'Jack of Diamonds', 0x1f0cb, 'red'],
  ['clubs', 'N', 'Nc', 'N♣', 'Knight of Clubs', 0x1f0dc, 'black'],
  ['clubs', 'Q', 'Qc', 'Q♣', 'Queen of Clubs', 0x1f0dd, 'black'],
  ['joker', 'red', 'Xr', 'Red Joker', 'Red Joker', 0x1f0bf, 'red'],
  ['joker', 'black', 'Xb', 'Black Joker', 'Black Joker', 0x1f0cf, 'black'],
  ['trumps', 'fool', 'Fool', 'The Fool', 'The Fool', 0x1f0e0, 'black'],
  ['trumps', 10, '10tr', '10 of Trumps', '10 of Trumps', 0x1f0ea, 'black'],
  ['trumps', 21, '21tr', '21 of Trumps', '21 of Trumps', 0x1f0f5, 'black'],
  ['cups', 'K', 'Kcu', 'King of Cups', 'King of Cups', undefined, 'red'],
])(
  '%s %s has its code, text, name, glyph and colour',
  (suit, rank, code, text, name, point, color) => {
    const card = new Card(suit, rank);
    const glyph = point ? String.fromCodePoint(point) : name;
    expect([card.code, `${card}`, card.name, card.glyph, card.color]).toEqual([
      code,
      text,
      name,
      glyph,
      color,
    ]);
  },
);

it('is a frozen value', () => {
  const card = new Card('hearts', 2);
  expect(() => (card.rank = 'A')).toThrow(TypeError);
  expect(card.equals(new Card('hearts', '2'))).toBe(true);
  const others = [new Card('hearts', 3), new Card('clubs', 2), card.toJSON(), null];
  expect(others.some((other) => card.equals(other))).toBe(false);
});

it('every card survives each of its own forms', () => {
  for (const card of EVERY_CARD) {
    for (const text of [card.code, card.name, card.glyph, `${card}`]) {
      expect(Card.parse(text)).toEqual(card);
    }
    expect(Card.fromJSON(JSON.stringify(card))).toEqual(card);
  }
});

it.each([
  ['stars', 'A', RangeError],
  ['constructor', 'A', RangeError],
  ['spades', 1, RangeError],
  ['spades', 11, RangeError],
  ['spades', 2.5, RangeError],
  ['spades', 'red', RangeError],
  ['trumps', 'K', RangeError],
  ['A', 'spades', RangeError],
  [undefined, 'A', TypeError],
  ['spades', null, TypeError],
])('refuses %s %s', (suit, rank, type) => expect(() => new Card(suit, rank)).toThrow(type));

/** The four standard suits, in the order of a new deck. */
export const SUITS = /* @__PURE__ */ Object.freeze([
  'diamonds',
  'hearts',
  'clubs',
  'spades',
] as const);

export type StandardSuit = (typeof SUITS)[number];

/** The standard suits, the Spanish suits, the tarot's trumps, and the jokers' own. */
export type Suit = StandardSuit | 'coins' | 'cups' | 'swords' | 'batons' | 'trumps' | 'joker';

interface SuitFacts {
  /** The Spanish suits take two letters, so that no slip in a poker hand reads as one of them. */
  code: string;
  red?: true;
  /** Filled, then outline. */
  symbols?: string;
  /** The code point of the ace, or of the fool. The other ranks follow it in order. */
  firstGlyph?: number;
}

export const SUIT_FACTS: Readonly<Record<Suit, SuitFacts>> = {
  diamonds: { code: 'd', red: true, symbols: '♦♢', firstGlyph: 0x1f0c1 },
  hearts: { code: 'h', red: true, symbols: '♥♡', firstGlyph: 0x1f0b1 },
  clubs: { code: 'c', symbols: '♣♧', firstGlyph: 0x1f0d1 },
  spades: { code: 's', symbols: '♠♤', firstGlyph: 0x1f0a1 },
  coins: { code: 'co', red: true },
  cups: { code: 'cu', red: true },
  swords: { code: 'sw' },
  batons: { code: 'ba' },
  trumps: { code: 'tr', firstGlyph: 0x1f0e0 },
  joker: { code: 'X' },
};

export const ALL_SUITS = /* @__PURE__ */ Object.keys(SUIT_FACTS) as readonly Suit[];

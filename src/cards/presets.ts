import { checkArray, checkChoice, checkInteger, checkOptions } from '../checks/arguments.js';
import { MAX_CARDS } from '../checks/limits.js';
import { Card } from './card.js';
import { Deck } from './deck/deck.js';
import { type Rank, RANKS, ranksOf, SUIT_RANKS } from './ranks.js';
import { type Suit, SUITS } from './suits.js';

export interface PackOptions {
  /** How many packs go in. Defaults to 1. */
  decks?: number | undefined;
  /** Jokers in each pack, black and red in turn. Defaults to 0. */
  jokers?: number | undefined;
}

export interface CustomDeckOptions extends PackOptions {
  /** Defaults to `SUITS`. */
  suits?: readonly Suit[] | undefined;
  /** Defaults to `RANKS`. */
  ranks?: readonly (Rank | number)[] | undefined;
}

/** Pack after pack, each with every rank of every suit in the order given, then its jokers. */
export function customDeck(options: CustomDeckOptions): Deck {
  checkOptions(options, ['suits', 'ranks', 'decks', 'jokers']);
  const { suits = SUITS, ranks = RANKS, decks = 1, jokers = 0 } = options ?? {};
  checkArray('suits', suits);
  checkArray('ranks', ranks);
  checkInteger('decks', decks, 1, MAX_CARDS);
  checkInteger('jokers', jokers, 0);
  checkInteger('The number of cards', (suits.length * ranks.length + jokers) * decks, 0, MAX_CARDS);
  const pack = [...suits].flatMap((suit) => suitOf(suit, ranks));
  for (let i = 0; i < jokers; i++) pack.push(Card.joker(i % 2 === 0 ? 'black' : 'red'));
  return new Deck(Array.from({ length: pack.length * decks }, (_, i) => pack[i % pack.length]!));
}

/** The 52 cards, or a shoe of several packs, with jokers on request. */
export function standardDeck(options?: PackOptions): Deck {
  checkOptions(options, ['decks', 'jokers']);
  return customDeck({ ...options });
}

/** 32 cards, seven to ace, for piquet and skat. */
export function piquetDeck(): Deck {
  return customDeck({ ranks: upToAce('7') });
}

/** 36 cards, six to ace. */
export function shortDeck(): Deck {
  return customDeck({ ranks: upToAce('6') });
}

/** 24 cards, nine to ace. */
export function euchreDeck(): Deck {
  return customDeck({ ranks: upToAce('9') });
}

/** 48 cards: nine to ace, twice. */
export function pinochleDeck(): Deck {
  return customDeck({ ranks: upToAce('9'), decks: 2 });
}

/** Coins, cups, swords and batons: ace to seven (to nine for 48 cards), jack, knight and king. */
export function spanishDeck(size: 40 | 48 = 40): Deck {
  checkChoice('size', size, [40, 48]);
  return customDeck({
    suits: ['coins', 'cups', 'swords', 'batons'],
    ranks: [...RANKS.slice(0, size === 40 ? 7 : 9), 'J', 'N', 'K'],
  });
}

/** 78 cards: the four standard suits with a knight each, the fool, and trumps 1 to 21. */
export function tarotDeck(): Deck {
  return new Deck([...customDeck({ ranks: SUIT_RANKS }), ...suitOf('trumps', ranksOf('trumps'))]);
}

function suitOf(suit: Suit, ranks: readonly (Rank | number)[]): Card[] {
  return Array.from(ranks, (rank) => new Card(suit, rank));
}

function upToAce(lowest: '6' | '7' | '9'): Rank[] {
  return [...RANKS.slice(RANKS.indexOf(lowest)), 'A'];
}

import type { Card } from '../cards/card.js';
import type { Deck } from '../cards/deck/deck.js';
import {
  euchreDeck,
  pinochleDeck,
  piquetDeck,
  shortDeck,
  spanishDeck,
  standardDeck,
  tarotDeck,
} from '../cards/presets.js';
import { outOfRange } from '../checks/arguments.js';
import { SeededRandom } from '../random/seeded-random.js';
import { countFlag, lookUp, textFlag } from './arguments.js';
import type { Arguments, Command } from './command.js';
import { readStrategy, strategyNames } from './strategies.js';

const DECKS: Record<string, () => Deck> = {
  standard: standardDeck,
  piquet: piquetDeck,
  short: shortDeck,
  euchre: euchreDeck,
  pinochle: pinochleDeck,
  spanish: spanishDeck,
  'spanish-48': () => spanishDeck(48),
  tarot: tarotDeck,
};

const DECK_NAMES = Object.keys(DECKS).join(', ');

export const DECK_FLAGS: Command['flags'] = {
  deck: { value: 'NAME', help: `${DECK_NAMES} (default: standard)` },
  packs: { value: 'N', help: 'packs in a standard shoe (default: 1)' },
  jokers: { value: 'N', help: 'jokers in each standard pack (default: 0)' },
};

export const SEED_FLAG: Command['flags'] = {
  seed: { value: 'TEXT', help: 'repeat the same result (default: secure randomness)' },
};

export const SHUFFLE_FLAGS: Command['flags'] = {
  ...DECK_FLAGS,
  ...SEED_FLAG,
  strategy: {
    value: 'NAME',
    help: `${strategyNames()}; commas chain them (default: fisher-yates)`,
  },
};

export function chosenDeck(args: Arguments): Deck {
  const name = textFlag(args, 'deck') ?? 'standard';
  const build = lookUp(DECKS, name);
  if (!build) throw outOfRange('--deck', `one of ${DECK_NAMES}`, name);
  const [decks, jokers] = [countFlag(args, 'packs'), countFlag(args, 'jokers')];
  if (decks === 0) throw outOfRange('--packs', '1 or more', decks);
  if (build === standardDeck) return standardDeck({ decks, jokers });
  if (decks === undefined && jokers === undefined) return build();
  throw new TypeError('--packs and --jokers go with the standard deck only');
}

export function chosenRandom(args: Arguments): SeededRandom | undefined {
  const seed = textFlag(args, 'seed');
  return seed === undefined ? undefined : new SeededRandom(seed);
}

export function shuffledDeck(args: Arguments): Deck {
  const strategy = readStrategy(textFlag(args, 'strategy') ?? 'fisher-yates');
  return chosenDeck(args).shuffle({ strategy, random: chosenRandom(args) });
}

export function checkInDeck(deck: Deck, card: Card): void {
  if (!deck.includes(card)) throw new RangeError(`This deck has no ${card.name}`);
}

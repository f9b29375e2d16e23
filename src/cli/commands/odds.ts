import type { Card } from '../../cards/card.js';
import { parseCards } from '../../cards/notation/parse-cards.js';
import { chanceOfDrawing, expectedDraws } from '../../cards/odds.js';
import { countFlag } from '../arguments.js';
import type { Command } from '../command.js';
import { checkInDeck, chosenDeck, DECK_FLAGS } from '../deck-flags.js';

export const odds: Command = {
  operands: 'CARD...',
  summary: 'Give the exact chance of drawing some cards from a shuffled deck',
  example: 'odds As Ah Ad Ac --draws 5',
  flags: {
    draws: { value: 'N', help: 'cards drawn (default: 1)' },
    'at-least': { value: 'N', help: 'how many must be among the named cards (default: 1)' },
    exactly: { value: 'N', help: 'the same, but no more' },
    ...DECK_FLAGS,
  },
  run(args) {
    const named = parseCards(args.positionals.join(' '));
    if (named.length === 0) throw new TypeError('Name at least one card, such as As');
    const deck = chosenDeck(args);
    for (const card of named) checkInDeck(deck, card);
    const codes = new Set(named.map((card) => card.code));
    const wins = (card: Card): boolean => codes.has(card.code);

    const draws = countFlag(args, 'draws') ?? 1;
    const [atLeast, exactly] = [countFlag(args, 'at-least'), countFlag(args, 'exactly')];
    if (atLeast !== undefined && exactly !== undefined) {
      throw new TypeError('Give --at-least or --exactly, not both');
    }
    const chance = chanceOfDrawing(deck, wins, { draws, atLeast, exactly });
    const json = {
      size: deck.length,
      matching: deck.count(wins),
      draws,
      chance,
      expectedDraws: expectedDraws(deck, wins),
    };
    const wanted = exactly === undefined ? `At least ${atLeast ?? 1}` : `Exactly ${exactly}`;
    const lines = [
      `${json.matching} of ${json.size} cards match`,
      `${wanted} in ${draws} drawn: ${Number((100 * chance).toPrecision(6))}%`,
      `Draws to the first, on average: ${Number(json.expectedDraws.toPrecision(6))}`,
    ];
    return { json, lines };
  },
};

import { checkInteger } from '../../checks/arguments.js';
import { MAX_CARDS } from '../../checks/limits.js';
import { countFlag } from '../arguments.js';
import type { Command } from '../command.js';
import { SHUFFLE_FLAGS, shuffledDeck } from '../deck-flags.js';
import { showCards } from '../terminal.js';

export const deal: Command = {
  summary: 'Shuffle a deck and deal hands',
  example: 'deal --players 4 --cards 13',
  flags: {
    players: { value: 'N', help: 'hands to deal (default: 4)' },
    cards: { value: 'N', help: 'cards in each hand (default: 5)' },
    ...SHUFFLE_FLAGS,
  },
  run(args) {
    const players = countFlag(args, 'players') ?? 4;
    const cards = countFlag(args, 'cards') ?? 5;
    checkInteger('--players', players, 1, MAX_CARDS);
    checkInteger('--cards', cards, 0, MAX_CARDS);
    const stock = shuffledDeck(args);
    const hands = stock.deal(players, cards);
    const lines = hands.map((hand, seat) => `Player ${seat + 1}: ${showCards(hand)}`);
    return { json: { hands, stock }, lines: [...lines, `${stock.length} left in the stock`] };
  },
};

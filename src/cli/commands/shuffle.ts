import type { Command } from '../command.js';
import { SHUFFLE_FLAGS, shuffledDeck } from '../deck-flags.js';
import { showCards } from '../terminal.js';

export const shuffle: Command = {
  summary: 'Shuffle a deck and print it, top first',
  example: 'shuffle --deck piquet --strategy riffle:7,cut --seed 42',
  flags: SHUFFLE_FLAGS,
  run(args) {
    const cards = shuffledDeck(args).toArray();
    return { json: cards, lines: [showCards(cards)] };
  },
};

import { Card } from '../../cards/card.js';
import type { Command } from '../command.js';
import { checkInDeck, SHUFFLE_FLAGS, shuffledDeck } from '../deck-flags.js';
import { showCards } from '../terminal.js';

export const until: Command = {
  operands: 'CARD',
  summary: 'Shuffle a deck and draw until a card appears',
  example: 'until queen of hearts --seed 42',
  flags: SHUFFLE_FLAGS,
  run(args) {
    if (args.positionals.length === 0) throw new TypeError('Name the winning card, such as As');
    const card = Card.parse(args.positionals.join(' '));
    const stock = shuffledDeck(args);
    checkInDeck(stock, card);
    const { winner, drawn } = stock.drawUntil(card);
    const lines = [showCards(drawn), `${card.name} on draw ${drawn.length}`];
    return { json: { winner, drawn, stock }, lines };
  },
};

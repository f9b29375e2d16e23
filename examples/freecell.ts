// FreeCell's numbered deals, plugged in as a caller's own strategy.
//   npm run freecell -- 11982
import { type Card, customOrder, Deck, formatCards, RANKS, type ShuffleStrategy } from 'fairdeck';
import { run } from './terminal.js';

/** Repeatable and famous, but not fair: 31 bits of state reach almost none of the 52! deals. */
function numberedDeal(number: number): ShuffleStrategy<Card> {
  if (!Number.isInteger(number) || number < 1 || number >= 2 ** 31) {
    throw new RangeError('The deal must be a whole number from 1 to 2147483647');
  }
  return (cards) => {
    const dealt: Card[] = [];
    for (let state = number; cards.length > 0; cards.pop()) {
      state = (214013 * state + 2531011) % 2 ** 31;
      const index = (state >> 16) % cards.length;
      dealt.push(cards[index]!);
      cards[index] = cards.at(-1)!;
    }
    return dealt;
  };
}

await run(() => {
  const deck = new Deck()
    .sort(customOrder({ ranks: RANKS, suits: ['clubs', 'diamonds', 'hearts', 'spades'] }))
    .shuffle(numberedDeal(Number(process.argv[2] ?? 1)));
  while (!deck.isEmpty) console.log(formatCards(deck.draw(Math.min(8, deck.length))).toUpperCase());
});

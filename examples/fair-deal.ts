// A server and two players agree on a shuffle that none of them chose, and the players check it.
//   npm run fair-deal
import { type Card, Deck, formatCards } from 'fairdeck';
import {
  type CardProof,
  FairShuffle,
  type Transcript,
  verifyCard,
  verifyShuffle,
} from 'fairdeck/fair';
import { randomHex } from 'fairdeck/random';
import { Table, visibleCards } from 'fairdeck/table';

class Player {
  readonly seed = randomHex(32);
  #dealRoot = '';
  #hand = new Map<number, Card>();

  /** A player chooses a seed only after seeing the commitment, and keeps both. */
  constructor(
    readonly name: string,
    readonly commitment: string,
  ) {}

  takeHand(hand: Card[], dealRoot: string, proofs: CardProof[]): void {
    this.#dealRoot = dealRoot;
    hand.forEach((card, i) => {
      const result = verifyCard(dealRoot, proofs[i]);
      if (!result.ok || !result.card.equals(card)) throw new Error(`${card.name} is not proved`);
      this.#hand.set(result.position, card);
    });
    console.log(`${this.name} holds ${formatCards(hand, 'symbols')}, each with its proof`);
  }

  checkRound(transcript: Transcript): void {
    const result = verifyShuffle(transcript, {
      commitment: this.commitment,
      clientSeeds: { [this.name]: this.seed },
      dealRoot: this.#dealRoot,
    });
    if (!result.ok) return console.log(`${this.name} rejects the round: ${result.reason}`);
    const positions = [...this.#hand.keys()].join(' and ');
    console.log(`${this.name} has verified the shuffle, and was dealt cards ${positions} of it`);
  }
}

const round = new FairShuffle(new Deck());
console.log(`The server commits to ${round.commitment}`);

const players = ['north', 'south'].map((name) => new Player(name, round.commitment));
const table = new Table({
  players: players.map(({ name }) => name),
  cards: round.shuffle(Object.fromEntries(players.map(({ name, seed }) => [name, seed]))),
  zones: { stock: { visible: 'none' }, hand: { visible: 'owner', perPlayer: true } },
});

table.act((t) => t.deal('stock', 'hand', 2));
players.forEach((player, seat) => {
  const hand = visibleCards(table.viewFor(player.name).zones.hand[player.name]);
  // Cards go one at a time round the table, which gives each card's position.
  const proofs = hand.map((_, i) => round.proveCard(i * players.length + seat));
  player.takeHand(hand, round.dealRoot, proofs);
});

console.log('After play, the server reveals its seed');
const transcript = round.reveal();
for (const player of players) player.checkRound(transcript);

console.log('Had it cut the deck after committing:');
players[0]?.checkRound({
  ...transcript,
  startingOrder: Deck.fromJSON(transcript.startingOrder).cut(1).toJSON(),
});

import type { Card } from '../cards/card.js';
import type { CardType, JSONOf } from '../cards/deck/json.js';

/** All that anyone needs to repeat a round's shuffle, as plain JSON. */
export interface Transcript<C = Card> {
  version: 1;
  commitment: string;
  serverSeed: string;
  /** The order before the shuffle, top first. */
  startingOrder: JSONOf<C>[];
  clientSeeds: Record<string, string>;
  dealRoot: string;
}

/** Shows that one card was at one position, and tells nothing of the others. Plain JSON. */
export interface CardProof<C = Card> {
  version: 1;
  /** How many cards the deck had. */
  size: number;
  /** In the shuffled deck, where 0 is the top. */
  position: number;
  card: JSONOf<C>;
  salt: string;
  path: string[];
}

/** A round as plain JSON, with the server's seed. It is for the server only. */
export interface FairShuffleSnapshot<C = Card> {
  version: 1;
  commitment: string;
  serverSeed: string;
  cardType: CardType;
  startingOrder: JSONOf<C>[];
  /** Both are `null` until the round has shuffled. */
  clientSeeds: Record<string, string> | null;
  dealRoot: string | null;
}

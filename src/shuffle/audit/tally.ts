import { locateCards } from './locate-cards.js';
import { ordersToCount, rankOf } from './orders.js';

/** Counts what the tests need to know about many orders of the cards 0…size-1. */
export class Tally {
  /** Indexed by card × size + position. */
  readonly cardByPosition: Uint32Array;
  /** Trials by their number of cards that did not move. */
  readonly inPlace: Uint32Array;
  /** Trials by their number of cards still directly followed by the next card. */
  readonly neighbours: Uint32Array;
  /** Trials by their number of rising sequences. */
  readonly rising: Uint32Array;
  /** Trials by their whole order. Empty if there are too many orders. */
  readonly orders: Uint32Array;
  readonly #positions: Int32Array;

  constructor(size: number) {
    this.cardByPosition = new Uint32Array(size * size);
    this.inPlace = new Uint32Array(size + 1);
    this.neighbours = new Uint32Array(size);
    this.rising = new Uint32Array(size + 1);
    this.orders = new Uint32Array(ordersToCount(size));
    this.#positions = new Int32Array(size);
  }

  add(order: readonly number[]): void {
    const positions = this.#positions;
    const size = positions.length;
    locateCards(order, positions);
    let inPlace = 0;
    let neighbours = 0;
    let rising = 0;
    // Past the end, so that the first card opens a rising sequence and follows no neighbour.
    let previous = size;
    for (let card = 0; card < size; card++) {
      const position = positions[card]!;
      this.cardByPosition[card * size + position]!++;
      inPlace += +(position === card);
      neighbours += +(position === previous + 1);
      rising += +(position < previous);
      previous = position;
    }
    this.inPlace[inPlace]!++;
    this.neighbours[neighbours]!++;
    this.rising[rising]!++;
    if (this.orders.length > 0) this.orders[rankOf(positions)]!++;
  }
}

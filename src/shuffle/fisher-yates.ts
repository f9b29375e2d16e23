import { type Random, randomOrSecure } from '../random/random.js';

/** The default strategy. Every order is equally likely. */
export function fisherYates<T>(items: T[], random?: Random): void {
  randomOrSecure(random).shuffleInPlace(items);
}

export { FairShuffleError } from '../errors.js';
export type { ClientSeeds } from './client-seeds.js';
export type { Verdict } from './evidence.js';
export { FairShuffle } from './fair-shuffle.js';
export type { CardProof, FairShuffleSnapshot, Transcript } from './formats.js';
export { verifyCard } from './verify-card.js';
export { type Kept, verifyShuffle } from './verify-shuffle.js';

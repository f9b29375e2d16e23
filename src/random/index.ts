export { FairdeckError, RandomSourceError, SnapshotError } from '../errors.js';
export { alphabets } from './alphabets.js';
export type { ByteSource } from './byte-source.js';
export { firstAvailable } from './first-available.js';
export { insecureMathRandomSource } from './insecure-source.js';
export { NoRepeatPicker } from './no-repeat-picker.js';
export { type PasswordOptions, randomPassword } from './password.js';
export { Random, type RandomOptions, secureRandom } from './random.js';
export type { Seed } from './seed.js';
export { type RandomSnapshot, SeededRandom } from './seeded-random.js';
export { ShuffleBag, type ShuffleBagOptions } from './shuffle-bag.js';
export {
  randomAlphanumeric,
  randomApiKey,
  randomDigits,
  randomHex,
  randomString,
  randomUrlSafe,
  type StringOptions,
  type TokenOptions,
} from './tokens.js';
export { randomUuid } from './uuid.js';
export { webCryptoSource } from './web-crypto-source.js';

import type { Contest } from '../contest.js';
import { deal, drawUntil } from './games.js';
import { mixedShuffle, secureShuffle, seededShuffle } from './shuffles.js';
import { action } from './table.js';
import { sample, token } from './toolkit.js';

export const CONTESTS: Record<string, Contest> = {
  shuffle: secureShuffle,
  mixed: mixedShuffle,
  seeded: seededShuffle,
  deal,
  until: drawUntil,
  token,
  sample,
  action,
};

/** One statistical test of an audit. */
export interface AuditTest {
  /** `'all-orders'` is run only for sizes up to 6. */
  name:
    'card-by-position' | 'cards-in-place' | 'neighbours-kept' | 'rising-sequences' | 'all-orders';
  /** Chi-square: how far the counts are from those of a fair shuffle. */
  statistic: number;
  /** The chance that a fair shuffle is at least this far off. It is 0 when too small to hold. */
  pValue: number;
  /** Whether `pValue` is at least 0.0001 divided by the number of tests. */
  passed: boolean;
}

/** What `auditShuffle` found, as plain JSON. */
export interface AuditResult {
  /** Whether every test passed. A fair shuffle fails about 1 audit in 10,000. */
  passed: boolean;
  tests: AuditTest[];
  /** Cards in each shuffle. */
  size: number;
  /** Shuffles made. */
  trials: number;
  /** `counts[card][position]`: how often the card that began at index `card` ended there. */
  counts: number[][];
}

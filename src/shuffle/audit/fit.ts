/** A chi-square statistic and its degrees of freedom. */
export interface Fit {
  statistic: number;
  freedom: number;
}

/** The usual floor of 5 is too low for p-values near 0.00002: rare outcomes would raise alarms. */
const MIN_DUE_PER_BIN = 100;

/** Pearson's test that all outcomes are equally likely. */
export function evenFit(counts: Uint32Array, trials: number): Fit {
  return { statistic: pearson(counts, trials / counts.length), freedom: counts.length - 1 };
}

/**
 * The same for a card-by-position table. A trial fills every row and column exactly once, which
 * leaves (n-1)² free cells and inflates Pearson's sum by n / (n-1).
 */
export function positionFit(counts: Uint32Array, size: number, trials: number): Fit {
  return {
    statistic: (pearson(counts, trials / size) * (size - 1)) / size,
    freedom: (size - 1) ** 2,
  };
}

/** Pearson's test against `chances`, with rare or impossible outcomes pooled with the next. */
export function pooledFit(counts: Uint32Array, chances: readonly number[], trials: number): Fit {
  const bins = [{ seen: 0, due: 0 }];
  let dueLeft = trials;
  chances.forEach((chance, outcome) => {
    const full = bins.at(-1)!.due >= MIN_DUE_PER_BIN;
    if (full && dueLeft >= MIN_DUE_PER_BIN) bins.push({ seen: 0, due: 0 });
    const bin = bins.at(-1)!;
    bin.seen += counts[outcome]!;
    bin.due += chance * trials;
    dueLeft -= chance * trials;
  });
  return {
    statistic: bins.reduce((sum, { seen, due }) => sum + (seen - due) ** 2 / due, 0),
    freedom: bins.length - 1,
  };
}

function pearson(counts: Uint32Array, due: number): number {
  return counts.reduce((sum, seen) => sum + (seen - due) ** 2, 0) / due;
}

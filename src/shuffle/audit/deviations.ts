import type { AuditResult } from './result.js';

/** Finer cells than this would be too small to see, and make a large file. */
const MAX_CELLS_A_SIDE = 104;

/**
 * The card-by-position table in standard deviations from what a fair shuffle gives. A large deck
 * is summed in blocks of adjacent cards and positions.
 */
export function deviations({ counts, size, trials }: AuditResult): number[][] {
  const side = Math.ceil(size / Math.ceil(size / MAX_CELLS_A_SIDE));
  const edge = (block: number): number => Math.floor((block * size) / side);
  const blocks = Array.from(
    { length: side },
    (_, block) => [edge(block), edge(block + 1)] as const,
  );
  return blocks.map(([top, bottom]) =>
    blocks.map(([left, right]) => {
      let seen = 0;
      for (let card = top; card < bottom; card++) {
        for (let position = left; position < right; position++) seen += counts[card]![position]!;
      }
      // How many of the block's cards land in its positions is hypergeometric.
      const [height, width] = [bottom - top, right - left];
      const due = (trials * height * width) / size;
      const variance = (due * (size - height) * (size - width)) / (size * (size - 1));
      return (seen - due) / Math.sqrt(variance);
    }),
  );
}

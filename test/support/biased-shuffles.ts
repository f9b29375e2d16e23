import type { Random } from 'fairdeck';

/** Fisher-Yates from the last item down, with a faulty choice of partner. */
function swapDown(items: number[], last: number, partnerOf: (i: number) => number): void {
  for (let i = items.length - 1; i >= last; i--) {
    const partner = partnerOf(i);
    if (partner >= items.length) continue;
    const item = items[i]!;
    items[i] = items[partner]!;
    items[partner] = item;
  }
}

/** Faults that have shipped in real shuffles. */
export const biasedShuffles = {
  neverItself: (items: number[], random: Random): void => {
    swapDown(items, 1, (i) => random.int(0, i - 1));
  },
  wholeArray: (items: number[], random: Random): void => {
    swapDown(items, 0, () => random.int(0, items.length - 1));
  },
  oneTooFar: (items: number[], random: Random): void => {
    swapDown(items, 0, (i) => random.int(0, i + 1));
  },
  randomComparator: (items: number[], random: Random): void => {
    items.sort(() => random.int(0, 1) - 0.5);
  },
  byteModulo: (items: number[], random: Random): void => {
    swapDown(items, 1, (i) => random.int(0, 255) % (i + 1));
  },
};

/** The exact chance, by k, that a fair shuffle leaves k cards in place: D(n-k) / ((n-k)! k!). */
export function inPlaceChances(size: number): number[] {
  const deranged = derangedChances(size);
  return inverseFactorials(size).map((inverse, k) => inverse * deranged[size - k]!);
}

/**
 * The exact chance, by k, that k cards are still directly followed by the next. Gluing those pairs
 * leaves m = n - k packets, which have D(m) + D(m-1) orders with no further pair.
 */
export function neighbourChances(size: number): number[] {
  const deranged = derangedChances(size);
  return inverseFactorials(size - 1).map((inverse, k) => {
    const packets = size - k;
    return (inverse * (packets * deranged[packets]! + deranged[packets - 1]!)) / size;
  });
}

/** The exact chance, by k, of k rising sequences: the Eulerian numbers over n!. */
export function risingChances(size: number): number[] {
  const chances = new Array<number>(size + 1).fill(0);
  chances[1] = 1;
  for (let n = 2; n <= size; n++) {
    for (let k = n; k > 0; k--) chances[k] = (k * chances[k]! + (n - k + 1) * chances[k - 1]!) / n;
  }
  return chances;
}

/** D(n) / n!, the chance that none of n cards stays in place, for n from 0 to `last`. */
function derangedChances(last: number): number[] {
  let sum = 0;
  return inverseFactorials(last).map((inverse, n) => (sum += n % 2 ? -inverse : inverse));
}

function inverseFactorials(last: number): number[] {
  const inverses = [1];
  for (let n = 1; n <= last; n++) inverses.push(inverses[n - 1]! / n);
  return inverses;
}

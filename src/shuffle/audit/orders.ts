/** 7 cards have 5,040 orders, and would need over 50,000 trials to fill them. */
const ALL_ORDERS_UP_TO = 6;

/** How many orders `size` cards have, or 0 if there are too many to count each one. */
export function ordersToCount(size: number): number {
  if (size > ALL_ORDERS_UP_TO) return 0;
  return size < 2 ? 1 : size * ordersToCount(size - 1);
}

/** An order's place, from 0, in the sorted list of all orders (its Lehmer code). */
export function rankOf(order: Int32Array): number {
  let rank = 0;
  for (let i = 0; i < order.length; i++) {
    rank *= order.length - i;
    for (let later = i + 1; later < order.length; later++) rank += +(order[later]! < order[i]!);
  }
  return rank;
}

/** Makes `items` hold `order`. Spreading into `splice` would overflow the stack on a long one. */
export function overwrite<T>(items: T[], order: readonly T[]): void {
  order.forEach((item, index) => (items[index] = item));
}

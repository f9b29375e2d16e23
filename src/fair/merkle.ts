import { hashFields } from './encoding.js';

/** Every level of the tree, leaves first. A node with no sibling moves up as it is. */
export function buildLevels(leaves: Uint8Array[]): Uint8Array[][] {
  const levels = [leaves];
  for (let nodes = leaves; nodes.length > 1; levels.push(nodes)) {
    const below = nodes;
    nodes = Array.from({ length: Math.ceil(below.length / 2) }, (_, i) => {
      const right = below[2 * i + 1];
      return right ? hashFields('node', [below[2 * i]!, right]) : below[2 * i]!;
    });
  }
  return levels;
}

/** The root also fixes the number of leaves, and with it the tree's shape. */
export function rootOf(size: number, top: Uint8Array): Uint8Array {
  return hashFields('root', [size, top]);
}

/** The siblings on the way up from a leaf. */
export function pathOf(levels: Uint8Array[][], position: number): Uint8Array[] {
  return levels.flatMap((nodes, level) => nodes[(position >> level) ^ 1] ?? []);
}

/** The root that a leaf and its path lead to. Throws if the path has the wrong length. */
export function followPath(
  leaf: Uint8Array,
  position: number,
  size: number,
  path: readonly Uint8Array[],
): Uint8Array {
  let node = leaf;
  let used = 0;
  for (let index = position, width = size; width > 1; index >>= 1, width = Math.ceil(width / 2)) {
    if ((index ^ 1) >= width) continue;
    const sibling = path[used++];
    if (!sibling) throw new RangeError('path is too short');
    node = hashFields('node', index % 2 === 0 ? [node, sibling] : [sibling, node]);
  }
  if (used < path.length) throw new RangeError('path is too long');
  return rootOf(size, node);
}

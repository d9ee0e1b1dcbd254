// A stable merge sort of positions. An engine can inline its comparator, which it cannot do in the native `sort`.
import { $Array } from '../realm/intrinsics.js';

/** Compares the elements at two positions. */
export type Order = (i: number, j: number) => number;

/** Sorts a part of `target`. `spare` starts with the same positions in that part, and is overwritten. */
function sortPart(target: number[], spare: number[], start: number, end: number, order: Order): void {
  if (end - start < 2) return;
  const middle = (start + end) >>> 1;
  sortPart(spare, target, start, middle, order);
  sortPart(spare, target, middle, end, order);
  // Input that is nearly in order is common, and then needs few comparisons.
  const isInOrder = end - start > 4 && order(spare[middle - 1], spare[middle]) <= 0;
  let left = start;
  let right = middle;
  for (let i = start; i < end; i++) {
    const takesLeft = left < middle && (right === end || isInOrder || order(spare[left], spare[right]) <= 0);
    target[i] = takesLeft ? spare[left++] : spare[right++];
  }
}

/** Sorts the positions in place, and returns them. */
export function sortPositions(positions: number[], order: Order): number[] {
  const spare = new $Array<number>(positions.length);
  for (let i = 0; i < spare.length; i++) spare[i] = positions[i];
  sortPart(positions, spare, 0, spare.length, order);
  return positions;
}

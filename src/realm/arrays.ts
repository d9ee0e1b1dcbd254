// Array helpers that need nothing from `Array.prototype`. Holes read as `undefined`, and results are plain and dense.
import { $Array } from './intrinsics.js';

export function mapArray<A, B>(xs: readonly A[], f: (x: A) => B): B[] {
  const { length } = xs;
  const result = new $Array<B>(length);
  for (let i = 0; i < length; i++) result[i] = f(xs[i]);
  return result;
}

export function forEach<A>(xs: readonly A[], visit: (x: A, index: number) => unknown): void {
  for (let i = 0, { length } = xs; i < length; i++) visit(xs[i], i);
}

export function everyOf<A>(xs: readonly A[], test: (x: A) => unknown): boolean {
  for (let i = 0; i < xs.length; i++) if (!test(xs[i])) return false;
  return true;
}

export function someOf<A>(xs: readonly A[], test: (x: A) => unknown): boolean {
  for (let i = 0; i < xs.length; i++) if (test(xs[i])) return true;
  return false;
}

export function filterArray<A>(xs: readonly A[], test: (x: A, index: number) => unknown): A[] {
  const kept: A[] = [];
  for (let i = 0, { length } = xs; i < length; i++) if (test(xs[i], i)) kept[kept.length] = xs[i];
  return kept;
}

export function push<A>(target: A[], x: A): A[] {
  target[target.length] = x;
  return target;
}

/** Takes the last element off an array that has one. */
export function pop<A>(xs: A[]): A {
  const last = xs[xs.length - 1];
  xs.length--;
  return last;
}

/** Adds `xs`, from the index `from` on, to the end of `target`. */
export function pushAll<A>(target: A[], xs: ArrayLike<A>, from = 0): A[] {
  for (let i = from; i < xs.length; i++) target[target.length] = xs[i];
  return target;
}

export const copyArray = <A>(xs: ArrayLike<A>): A[] => pushAll([], xs);

export function concatArrays<A>(xs: readonly A[], ys: readonly A[]): A[] {
  const { length } = xs;
  const result = new $Array<A>(length + ys.length);
  for (let i = 0; i < result.length; i++) result[i] = i < length ? xs[i] : ys[i - length];
  return result;
}

export function foldArray<A, B>(xs: readonly A[], initial: B, step: (result: B, x: A) => B): B {
  let result = initial;
  for (let i = 0, { length } = xs; i < length; i++) result = step(result, xs[i]);
  return result;
}

/** Combines a non-empty array by halves: the stack stays logarithmic, and so does the copying of each element. */
export function foldByHalves<A>(xs: readonly A[], combine: (left: A, right: A) => A, from = 0, to = xs.length): A {
  if (to - from === 1) return xs[from];
  const middle = (from + to) >>> 1;
  return combine(foldByHalves(xs, combine, from, middle), foldByHalves(xs, combine, middle, to));
}

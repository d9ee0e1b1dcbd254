import { altClass, type Alt } from '../classes/alt.js';
import type { Eq } from '../classes/eq.js';
import { foldableClass, type Foldable } from '../classes/foldable.js';
import { indexedClass, outside, type Indexed } from '../classes/indexed.js';
import type { Monad } from '../classes/monad.js';
import { monoidClass, type StrongMonoid } from '../classes/monoid.js';
import type { Ord } from '../classes/ord.js';
import { plusClass, type StrongPlus } from '../classes/plus.js';
import { semigroupClass, type Semigroup } from '../classes/semigroup.js';
import type { Show } from '../classes/show.js';
import { applicativeOf, traversableClass, type Traversable } from '../classes/traversable.js';
import { instance } from '../core/instance.js';
import { arrayType } from '../core/native-types.js';
import { concatArrays, foldByHalves, mapArray, pushAll } from '../realm/arrays.js';
import { $Array, $BigInt, $Number, isArray } from '../realm/intrinsics.js';
import { structuralInstances } from '../types/deriving.js';
import { chained, monadInstances, notAFunction, type Callback } from '../types/shared.js';

export interface ArrayMethods
  extends Eq, Ord, Show, Monad, Alt, StrongPlus, Semigroup, StrongMonoid, Foldable, Traversable, Indexed {}

type A = readonly unknown[];

function ap(xs: A, fns: A): unknown {
  const results: unknown[] = [];
  for (let i = 0, { length } = fns; i < length; i++) {
    const f = fns[i];
    if (typeof f !== 'function') return notAFunction(f);
    pushAll(results, mapArray(xs, f as Callback));
  }
  return results;
}

function chain(xs: A, f: Callback): unknown {
  const { length } = xs;
  // Starting with room for one result each saves most of the copying that growth takes.
  const results = new $Array<unknown>(length);
  let count = 0;
  for (let i = 0; i < length; i++) {
    const inner = f(xs[i]);
    if (!isArray(inner)) return chained(arrayType, inner);
    for (let j = 0; j < inner.length; j++) results[count++] = inner[j];
  }
  results.length = count;
  return results;
}

interface Halves {
  readonly left: unknown;
  readonly right: unknown;
}

/** Lists the leaves of a tree that `foldByHalves` built from `count` elements. */
function leavesOf(tree: unknown, count: number, leaves: unknown[] = []): unknown[] {
  if (count === 1) leaves[leaves.length] = tree;
  else leavesOf((tree as Halves).right, count - (count >>> 1), leavesOf((tree as Halves).left, count >>> 1, leaves));
  return leaves;
}

/** Effects are joined by halves, so that even a lazy Applicative, such as Function, nests only log n deep. */
function traverse(xs: A, applicative: unknown, f: Callback): unknown {
  const { pure, map, ap: apply, refuse } = applicativeOf(applicative);
  const effects = mapArray(xs, f);
  const { length } = effects;
  for (let i = 0; i < length; i++) {
    const refusal = refuse(effects[i]);
    if (refusal) return refusal;
  }
  if (!length) return pure([]);
  const join =
    (left: unknown) =>
    (right: unknown): Halves => ({ left, right });
  const tree = foldByHalves(effects, (left, right) => apply(right, map(left, join)));
  return map(tree, (halves: unknown) => leavesOf(halves, length));
}

structuralInstances(arrayType);
monadInstances<A>(arrayType, { map: mapArray, pure: (_, value) => [value], ap, chain });
instance<A>(arrayType, altClass, { alt: concatArrays });
instance<A>(arrayType, plusClass, { zero: () => [] });
instance<A>(arrayType, semigroupClass, { append: concatArrays });
instance<A>(arrayType, monoidClass, { empty: () => [] });
instance<A>(arrayType, foldableClass, { toArray: (xs) => pushAll([], xs) });
instance<A>(arrayType, traversableClass, { traverse });
instance<A>(arrayType, indexedClass, {
  at: (xs, index: bigint) => outside(index, xs.length) ?? xs[$Number(index)],
  size: (xs) => $BigInt(xs.length),
});

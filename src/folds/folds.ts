// Functions over any Foldable.
import { toArray } from '../classes/foldable.js';
import { plus, times } from '../classes/num.js';
import { aFunction } from '../core/checks.js';
import type { Method } from '../core/class.js';
import { assertCount, settle } from '../core/errors.js';
import { _foldl_, type _toArray_ } from '../core/keys.generated.js';
import { dispatcher, methodFor, methodOf } from '../core/lookup.js';
import { callCurried } from '../core/method.js';
import { variantOf } from '../core/records.js';
import { Just, Nothing, type Maybe } from '../data/maybe.js';
import { foldArray } from '../realm/arrays.js';
import { isArray } from '../realm/intrinsics.js';
import { compareSign } from '../structural/compare.js';
import { deepEquals } from '../structural/equals.js';
import type { ElementOf, Made, Peer, PlainRecord, Self } from '../typing/kind.js';

/** An array, a record, a Map, a Set, or a value with an instance of Foldable. */
export type AnyFoldable =
  | readonly unknown[]
  | { readonly [_toArray_]: unknown }
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | PlainRecord;

export const elementsOf = (foldable: unknown, caller: string): unknown[] =>
  dispatcher(toArray, caller)(foldable) as unknown[];

const isPlainArray = (foldable: unknown): foldable is readonly unknown[] => isArray(foldable) && !variantOf(foldable);

/** A type's own `foldl` is used if it has one, so that a long Enumeration is never held whole. */
function fold(foldable: unknown, step: (result: unknown, x: unknown) => unknown, initial: unknown, caller: string) {
  if (isPlainArray(foldable)) return foldArray(foldable, initial, step);
  const own = methodOf(foldable, _foldl_);
  if (!own) return foldArray(elementsOf(foldable, caller), initial, step);
  return callCurried(own, 2, [foldable, (result: unknown) => (element: unknown) => step(result, element), initial]);
}

/** Folds from the left, with a function of the result so far and an element. */
export function reduce<T extends AnyFoldable, B>(foldable: T, f: (result: B, element: ElementOf<T>) => B, start: B): B;
export function reduce(foldable: unknown, f: unknown, start: unknown): unknown {
  assertCount('reduce', 3, arguments.length);
  return fold(foldable, aFunction(f, 'reduce'), start, 'reduce');
}

/** Whether any element equals the value. */
export function elem<T extends AnyFoldable>(foldable: T, value: Self<ElementOf<T>> | ElementOf<T>): boolean;
export function elem(foldable: unknown, value: unknown): unknown {
  assertCount('elem', 2, arguments.length);
  return fold(foldable, (found, element) => found || settle('elem', deepEquals(value, element)), false, 'elem');
}

function total(foldable: unknown, start: unknown, operation: Method, caller: string, count: number): unknown {
  assertCount(caller, 2, count);
  return fold(foldable, methodFor(operation, start, caller), start, caller);
}

/** The sum of `zero` and the elements. `zero` tells the type, and is the result when there are none. */
export function sum<T extends AnyFoldable, N extends Peer<ElementOf<T>>>(foldable: T, zero: N): Made<N>;
export function sum(foldable: unknown, zero: unknown): unknown {
  return total(foldable, zero, plus, 'sum', arguments.length);
}

/** The product of `one` and the elements. `one` tells the type, and is the result when there are none. */
export function product<T extends AnyFoldable, N extends Peer<ElementOf<T>>>(foldable: T, one: N): Made<N>;
export function product(foldable: unknown, one: unknown): unknown {
  return total(foldable, one, times, 'product', arguments.length);
}

const NONE = {};

function extreme(foldable: unknown, isKept: (sign: number) => boolean, caller: string): Maybe<unknown> {
  const pick = (best: unknown, x: unknown) =>
    best !== NONE && isKept(settle(caller, compareSign(best, x))) ? best : x;
  const found = fold(foldable, pick, NONE, caller);
  return found === NONE ? Nothing : Just(found);
}

/** `Just` the least element, or `Nothing` if there is none. Of equals, it is the first. */
export function minimum<T extends AnyFoldable>(foldable: T): Maybe<ElementOf<T>>;
export function minimum(foldable: unknown): unknown {
  return extreme(foldable, (sign) => sign <= 0, 'minimum');
}

/** `Just` the greatest element, or `Nothing` if there is none. Of equals, it is the last. */
export function maximum<T extends AnyFoldable>(foldable: T): Maybe<ElementOf<T>>;
export function maximum(foldable: unknown): unknown {
  return extreme(foldable, (sign) => sign > 0, 'maximum');
}

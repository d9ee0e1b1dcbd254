// Functions over any Foldable.
import { toArray } from '../classes/collections/foldable.js';
import { plus, times } from '../classes/numbers/num.js';
import { aFunction, aNumber } from '../core/checks.js';
import type { Method } from '../core/class.js';
import { callCurried } from '../core/curried-method.js';
import { assertCount, throwIfRefused } from '../core/errors.js';
import { _foldl_, type _toArray_ } from '../core/keys.generated.js';
import { dispatcher, keyedMethodOf, requireImplementation } from '../core/lookup.js';
import { isObject, variantOf } from '../core/type-info.js';
import { foldArray } from '../realm/arrays.js';
import { includes, isArray } from '../realm/intrinsics.js';
import { deepEquals } from '../structural/equals.js';
import type { ElementOf, Made, Peer, PlainRecord, Self } from '../type-level/kind.js';

/** An array, a record, a Map, a Set, or a value with an instance of Foldable. */
export type AnyFoldable =
  | readonly unknown[]
  | { readonly [_toArray_]: unknown }
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | PlainRecord;

export const elementsOf = (foldable: unknown, caller: string): unknown[] =>
  dispatcher(toArray, caller)(foldable) as unknown[];

/** The elements, unless the type has a `foldl` of its own, by which a long Enumeration is never held whole. */
function listOf(foldable: unknown, caller: string): readonly unknown[] | undefined {
  if (isArray(foldable) && !variantOf(foldable)) return foldable;
  return keyedMethodOf(foldable, _foldl_) ? undefined : elementsOf(foldable, caller);
}

type Step = (result: unknown, element: unknown) => unknown;

export function fold(foldable: unknown, step: Step, initial: unknown, caller: string): unknown {
  const list = listOf(foldable, caller);
  if (list) return foldArray(list, initial, step);
  const curried = (result: unknown) => (element: unknown) => step(result, element);
  return callCurried(keyedMethodOf(foldable, _foldl_), 2, [foldable, curried, initial]);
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
  const isIt = (element: unknown) => throwIfRefused('elem', deepEquals(value, element));
  const list = listOf(foldable, 'elem');
  if (!list) return fold(foldable, (found, element) => found || isIt(element), false, 'elem');
  // A primitive equals only what `includes` finds, or a box.
  const isPrimitive = !isObject(value);
  if (isPrimitive && includes(list, value)) return true;
  for (let i = 0; i < list.length; i++) if ((!isPrimitive || isObject(list[i])) && isIt(list[i])) return true;
  return false;
}

function sumOfNumbers(list: readonly unknown[], total: number): number {
  for (let i = 0; i < list.length; i++) total += aNumber(list[i], 'plus');
  return total;
}

function productOfNumbers(list: readonly unknown[], total: number): number {
  for (let i = 0; i < list.length; i++) total *= aNumber(list[i], 'times');
  return total;
}

/** Numbers get a loop of their own, as a total that passes through a shared function is boxed at each step. */
function totalOf(
  foldable: unknown,
  start: unknown,
  operation: Method,
  ofNumbers: typeof sumOfNumbers,
  caller: string,
): unknown {
  const list = typeof start === 'number' && listOf(foldable, caller);
  return list ? ofNumbers(list, start) : fold(foldable, requireImplementation(operation, start, caller), start, caller);
}

/** The sum of `zero` and the elements. `zero` tells the type, and is the result when there are none. */
export function sum<T extends AnyFoldable, N extends Peer<ElementOf<T>>>(foldable: T, zero: N): Made<N>;
export function sum(foldable: unknown, zero: unknown): unknown {
  assertCount('sum', 2, arguments.length);
  return totalOf(foldable, zero, plus, sumOfNumbers, 'sum');
}

/** The product of `one` and the elements. `one` tells the type, and is the result when there are none. */
export function product<T extends AnyFoldable, N extends Peer<ElementOf<T>>>(foldable: T, one: N): Made<N>;
export function product(foldable: unknown, one: unknown): unknown {
  assertCount('product', 2, arguments.length);
  return totalOf(foldable, one, times, productOfNumbers, 'product');
}

// The elements of any Foldable.
import { toArray } from '../classes/collections/foldable.js';
import { refuseEndless } from '../classes/collections/indexed.access.js';
import type { Enumeration } from '../constructors/enumeration.js';
import { callCurried, setNameAndLength } from '../core/curried-method.js';
import { assertCount, throwIfRefused, type Refusal } from '../core/errors.js';
import { _foldl_ } from '../core/keys.generated.js';
import { keyedMethodOf, requireImplementation } from '../core/lookup.js';
import { arrayType } from '../core/native-types.js';
import { getProperty, holdsResult, isPlainArray, variantIndexIn } from '../core/type-info.js';
import { foldArray, pushAll } from '../realm/arrays.js';
import { $Symbol } from '../realm/intrinsics.js';
import type { ListMethod } from './list-method.js';

export const isEnumeration = (value: unknown): value is Enumeration<unknown> =>
  variantIndexIn('es-typeclasses/Enumeration', value) === 0;

export const isEndless = (value: unknown): boolean => isEnumeration(value) && !holdsResult(value.end);

/** Folds an array, or a Foldable that has a `foldl` of its own. */
export function fold<B>(elements: unknown, initial: B, step: (result: B, element: unknown) => B): B | Refusal {
  const foldl = keyedMethodOf(elements, _foldl_);
  if (!foldl) return foldArray(elements as unknown[], initial, step);
  if (isEndless(elements)) return refuseEndless(elements);
  return callCurried(foldl, 2, [elements, (result: B) => (element: unknown) => step(result, element), initial]) as B;
}

const adviceOnIterable = (value: unknown): string =>
  typeof value === 'string' || getProperty(value, $Symbol.iterator) ? 'Array.from makes an array of it' : '';

// A bundler keeps a bare spread, even where nothing uses it.
const toArrayWithAdvice = /* @__PURE__ */ (() => ({ ...toArray, adviceFor: adviceOnIterable }))();

/** A plain array is itself, and no copy. */
export function elementsOf(foldable: unknown, caller: string): readonly unknown[] {
  if (isPlainArray(foldable)) return foldable;
  if (isEndless(foldable)) throwIfRefused(caller, refuseEndless(foldable));
  return requireImplementation(toArrayWithAdvice, foldable, caller)(foldable) as unknown[];
}

/** What `fold` takes. */
export const streamOf = (foldable: unknown, caller: string): unknown =>
  keyedMethodOf(foldable, _foldl_) ? foldable : elementsOf(foldable, caller);

/** The function of /pure for a list method. */
export function listFunction(method: ListMethod): Function {
  const { name, takes, checkExtra, isVariadic, forNatives, streams, adviceIfMissing } = method;
  const list = streams ? streamOf : elementsOf;
  const count = takes.length + 1;
  return setNameAndLength(name, count, (...args: unknown[]) => {
    assertCount(name, count, args.length, adviceIfMissing);
    checkExtra?.(args[count]);
    const first = takes[0]?.(isVariadic ? pushAll([], args, 1) : args[1], name, arrayType);
    const second = takes[1]?.(args[2], name, arrayType);
    return throwIfRefused(name, forNatives.Array!(list(args[0], name), first, second));
  });
}

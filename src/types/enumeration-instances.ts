import { foldableClass, foldStep, type Foldable } from '../classes/collections/foldable.js';
import { refuseEndless, refuseIndex } from '../classes/collections/indexed.access.js';
import { indexedClass, type Indexed } from '../classes/collections/indexed.js';
import { eqClass, type Eq } from '../classes/comparing/eq.js';
import { showClass, type Show } from '../classes/comparing/show.js';
import { functorClass, type Functor } from '../classes/mapping/functor.js';
import { Enumeration, enumerationType, lengthOf, skipSteps, SOURCE } from '../constructors/enumeration.js';
import { isJust, Just } from '../constructors/maybe.js';
import { aWholeNumber } from '../core/checks.js';
import { defineMethods } from '../core/curried-method.js';
import { outOfRange, type Refusal } from '../core/errors.js';
import { getProperty, type Callback } from '../core/type-info.js';
import { concatArrays, forEach, mapArray } from '../realm/arrays.js';
import { $Array, $Number, functionSource, joinTexts } from '../realm/intrinsics.js';
import { deepEquals } from '../structural/equals.js';
import { deepShow } from '../structural/show.js';
import { defineInstances, defineOwnMethod } from './define-instances.js';
import { elementAt, ElementIterator, elementsByIndex } from './enumeration-elements.js';

declare module '../constructors/enumeration.js' {
  interface Enumeration<A> extends Eq, Show, Indexed, Functor, Foldable {
    /** Returns a range of the first `count` elements, or of all of them if there are fewer. */
    take(count: bigint | number): Enumeration<A>;
    /** Returns a range of the elements after the first `count`. */
    drop(count: bigint | number): Enumeration<A>;
  }
}

type E = Enumeration<unknown>;

const MOST_IN_AN_ARRAY = 2 ** 32 - 1;

/** Folds without holding the elements. */
function fold<B>(enumeration: E, initial: B, step: (result: B, element: unknown) => B): B | Refusal {
  if (lengthOf(enumeration) === undefined) return refuseEndless(enumeration);
  const length = $Number(lengthOf(enumeration));
  const element = elementsByIndex(enumeration);
  let result = initial;
  for (let i = 0; i < length; i++) result = step(result, element(i));
  return result;
}

function toArray(enumeration: E): unknown[] | Refusal {
  if (lengthOf(enumeration) === undefined) return refuseEndless(enumeration);
  const length = $Number(lengthOf(enumeration));
  if (length > MOST_IN_AN_ARRAY) return outOfRange('an Enumeration that fits in an array', enumeration);
  const element = elementsByIndex(enumeration);
  const result = new $Array<unknown>(length);
  for (let i = 0; i < length; i++) result[i] = element(i);
  return result;
}

function equals(a: E, b: E): boolean | Refusal {
  if (!enumerationType.has(b)) return false;
  const length = lengthOf(a);
  if (length === undefined || lengthOf(b) === undefined) return refuseEndless(a);
  let verdict: boolean | Refusal = length === lengthOf(b);
  for (let i = 0n; verdict === true && i < length; i++) verdict = deepEquals(elementAt(a, i), elementAt(b, i));
  return verdict;
}

const sourceOf = (step: Function): string =>
  (getProperty(step, SOURCE) as (() => string) | undefined)?.() ?? functionSource(step);

defineInstances<E>(enumerationType, [eqClass, showClass, indexedClass, functorClass, foldableClass], {
  equals,
  show: ({ end, mapping }) => `Enumeration(${deepShow(end)})([${joinTexts(mapArray(mapping, sourceOf), ', ')}])`,
  at: (enumeration, index: bigint) => refuseIndex(index, lengthOf(enumeration)) ?? elementAt(enumeration, index),
  size: (enumeration) => lengthOf(enumeration) ?? refuseEndless(enumeration),
  map: ({ end, mapping }, f: Callback) => Enumeration(end)(concatArrays(mapping, [f])),
  toArray,
  foldl: (enumeration, f: Callback, initial: unknown) =>
    fold(enumeration, initial, (result, element) => foldStep('foldl', f, result, element)),
});

defineMethods(enumerationType.prototype, {
  [Symbol.iterator](this: E) {
    return new ElementIterator(this);
  },
});

/** As in Haskell, a count below zero is zero, and one past the end is the length. */
function within(enumeration: E, count: bigint): bigint {
  const length = lengthOf(enumeration) ?? count;
  return count < 0n ? 0n : count < length ? count : length;
}

defineOwnMethod<E>(enumerationType, 'take', [aWholeNumber], (enumeration, count: bigint) =>
  Enumeration(Just(within(enumeration, count)))(enumeration.mapping),
);
defineOwnMethod<E>(enumerationType, 'drop', [aWholeNumber], (enumeration, count: bigint) => {
  const { end, mapping } = enumeration;
  const dropped = within(enumeration, count);
  return Enumeration(isJust(end) ? Just(end.value - dropped) : end)(skipSteps(dropped, mapping));
});

// An array is often wanted where a range is given, and has these classes, which a lazy sequence lacks.
const adviceOnMixing: Record<string, string> = {};
forEach(['Array', 'Ord', 'Semigroup', 'Alt', 'Apply', 'Chain', 'Extend', 'Filterable', 'Traversable'], (wanted) => {
  adviceOnMixing[wanted] = 'toArray turns a range into an array';
});
enumerationType.adviceOnMixing = adviceOnMixing;

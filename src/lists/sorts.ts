// Sorting by Ord.
import { aFunction } from '../core/checks.js';
import { throwIfRefused } from '../core/errors.js';
import { variantIndexIn } from '../core/type-info.js';
import { mapArray } from '../realm/arrays.js';
import { compareSign } from '../structural/compare.js';
import type { ElementOf } from '../type-level/kind.js';
import { elementsOf, type AnyFoldable } from './folds.js';

type Key<A> = (element: A) => unknown;

/** Keys that `<` orders just as Ord does. */
const arePlain = (keys: readonly unknown[]): boolean =>
  keys.every((key) => typeof key === 'string') || keys.every((key) => typeof key === 'number' && key === key);

export const DESCENDING = 'es-typeclasses/Descending';

/** What a key made by `descending` gives. */
export interface Reversed {
  readonly key: unknown;
}

/** It sorts positions, as the native `sort` would put `undefined` last without asking the comparator. */
function sortBy(elements: readonly unknown[], keys: readonly unknown[], caller: string, direction = 1): unknown[] {
  // Unwrapped, the keys of `descending` may be plain.
  if (keys.length && keys.every((key) => variantIndexIn(DESCENDING, key) === 0)) {
    const unwrapped = mapArray(keys as Reversed[], ({ key }) => key);
    return sortBy(elements, unwrapped, caller, -direction);
  }
  const plain = keys as readonly number[];
  const byKey = arePlain(keys)
    ? (i: number, j: number) => (plain[i] < plain[j] ? -direction : plain[i] > plain[j] ? direction : i - j)
    : (i: number, j: number) => direction * throwIfRefused(caller, compareSign(keys[i], keys[j])) || i - j;
  const positions = keys.map((_, index) => index);
  positions.sort(byKey);
  return mapArray(positions, (index) => elements[index]);
}

/** The elements in a new array, from least to greatest. Equal ones keep their order. */
export function sort<T extends AnyFoldable>(foldable: T): ElementOf<T>[];
export function sort(foldable: unknown): unknown {
  const elements = elementsOf(foldable, 'sort');
  return sortBy(elements, elements, 'sort');
}

/** The elements in a new array, ordered by a key that is computed once for each. Equal ones keep their order. */
export function sortOn<T extends AnyFoldable>(foldable: T, key: Key<ElementOf<T>>): ElementOf<T>[];
export function sortOn(foldable: unknown, key: unknown): unknown {
  const keyOf = aFunction(key, 'sortOn');
  const elements = elementsOf(foldable, 'sortOn');
  return sortBy(elements, mapArray(elements, keyOf), 'sortOn');
}

/** A comparator for the native `sort`, which orders by the first key, and breaks each tie with the next. */
export function comparing<A>(...keys: Key<A>[]): (a: A, b: A) => number {
  const checked = mapArray(keys.length ? keys : [undefined], (key) => aFunction(key, 'comparing'));
  return (a, b) => {
    for (let i = 0; i < checked.length; i++) {
      const key = checked[i];
      const sign = throwIfRefused('comparing', compareSign(key(a), key(b)));
      if (sign) return sign < 0 ? -1 : 1;
    }
    return 0;
  };
}

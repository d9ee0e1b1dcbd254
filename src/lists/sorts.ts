// Sorting by Ord.
import { aFunction } from '../core/checks.js';
import { throwIfRefused } from '../core/errors.js';
import { variantIndexIn, type Callback } from '../core/type-info.js';
import { everyOf, mapArray } from '../realm/arrays.js';
import { sortArray } from '../realm/intrinsics.js';
import { compareSign } from '../structural/compare.js';
import { FOR_SEVERAL_KEYS, listMethod } from './list-method.js';

type Key<A> = (element: A) => unknown;

/** Keys that `<` orders just as Ord does. Sorting by it saves a tenth of the time. */
const arePlain = (keys: readonly unknown[]): boolean =>
  everyOf(keys, (key) => typeof key === 'string') || everyOf(keys, (key) => typeof key === 'number' && key === key);

export const DESCENDING = 'es-typeclasses/Descending';

/** What a key made by `descending` gives. */
export interface Reversed {
  readonly key: unknown;
}

/** It sorts positions, as the native `sort` would put `undefined` last without asking the comparator. */
function sortBy(elements: readonly unknown[], keys: readonly unknown[], caller: string, direction = 1): unknown[] {
  // Unwrapped, the keys of `descending` may be plain.
  if (keys.length && everyOf(keys, (key) => variantIndexIn(DESCENDING, key) === 0)) {
    const unwrapped = mapArray(keys as Reversed[], ({ key }) => key);
    return sortBy(elements, unwrapped, caller, -direction);
  }
  const plain = keys as readonly number[];
  const byKey = arePlain(keys)
    ? (i: number, j: number) => (plain[i] < plain[j] ? -direction : plain[i] > plain[j] ? direction : i - j)
    : (i: number, j: number) => direction * throwIfRefused(caller, compareSign(keys[i], keys[j])) || i - j;
  const positions: number[] = [];
  for (let i = 0; i < keys.length; i++) positions[i] = i;
  return mapArray(sortArray(positions, byKey), (index) => elements[index]);
}

export const sort = /* @__PURE__ */ listMethod(
  'sort',
  {
    takes: [],
    instead: 'To go by a key, use sortOn, with descending for the other way. A comparator is for the native sort',
  },
  (elements) => sortBy(elements, elements, 'sort'),
);

export const sortOn = /* @__PURE__ */ listMethod(
  'sortOn',
  { takes: [aFunction], instead: FOR_SEVERAL_KEYS },
  (elements, keyOf: Callback) => sortBy(elements, mapArray(elements, keyOf), 'sortOn'),
);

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

// Sorting by Ord.
import { aFunction } from '../core/checks.js';
import type { Method } from '../core/class.js';
import { toCurriedMethod } from '../core/curried-method.js';
import { assertCount } from '../core/errors.js';
import { isMissing, type Callback } from '../core/type-info.js';
import { mapArray, pushAll } from '../realm/arrays.js';
import { $Array, $Float64Array, sortArray, sortTypedArray } from '../realm/intrinsics.js';
import { commonTypeOf, positionsInOrder } from './key-columns.js';
import { comparatorFor, type Comparator } from './key-order.js';
import { listMethod } from './list-method.js';
import { assertNoDirection, refusingComparator } from './sort-habits.js';
import { DIRECTION_OF_KEYS, methodOfKeys, SEPARATE_KEYS } from './sort-keys.js';

type Key<A> = (element: A) => unknown;

function sortBy(elements: readonly unknown[], columns: (readonly unknown[])[], compare: Comparator): unknown[] {
  return mapArray(positionsInOrder(columns, compare), (index) => elements[index]);
}

/** A Float64Array sorts with no comparator. It is given no NaN, because Hermes 0.12 does not put those last. */
function sortNumbers(numbers: readonly number[]): number[] {
  const { length } = numbers;
  const sorted = new $Float64Array(length);
  let countOfNaNs = 0;
  for (let i = 0; i < length; i++) {
    const isNaN = numbers[i] !== numbers[i];
    if (isNaN) countOfNaNs++;
    sorted[i] = isNaN ? Infinity : numbers[i];
  }
  sortTypedArray(sorted);
  for (let i = length - countOfNaNs; i < length; i++) sorted[i] = NaN;
  const result = new $Array<number>(length);
  // The sort puts -0 before 0. Those are equal, so they are taken again in the order that they came.
  let nextZero = 0;
  for (let i = 0; i < length; i++) {
    if (sorted[i] !== 0) {
      result[i] = sorted[i];
      continue;
    }
    while (numbers[nextZero] !== 0) nextZero++;
    result[i] = numbers[nextZero++];
  }
  return result;
}

const compareElements = /* @__PURE__ */ comparatorFor('sort', 'To go by a key, use sortOn');

function sortPresent(elements: unknown[]): unknown[] {
  const type = commonTypeOf(elements);
  if (type === 'number') return sortNumbers(elements as number[]);
  return type === 'string' ? sortArray(elements) : sortBy(elements, [elements], compareElements);
}

function sortElements(elements: readonly unknown[]): unknown[] {
  const present: unknown[] = [];
  const missing: unknown[] = [];
  for (let i = 0; i < elements.length; i++) {
    // Each element is read once, as a getter could give another the next time.
    const element = elements[i];
    if (isMissing(element)) missing[missing.length] = element;
    else present[present.length] = element;
  }
  return pushAll(sortPresent(present), missing);
}

/** Only the installed method can refuse a direction. `mapValues` passes the function of /pure a key, which may be "desc". */
const toSortMethod: Method['toMethod'] = (type, method, implementation) => {
  function checkExtra(extra: unknown): void {
    method.checkExtra!(extra);
    assertNoDirection(extra, 'sort', 'To order the other way, use sortOn with descending((x) => x)');
  }
  return toCurriedMethod(type, { ...method, checkExtra }, implementation);
};

export const sort = /* @__PURE__ */ listMethod(
  'sort',
  {
    takes: [],
    instead: 'To go by a key, use sortOn, with descending for the other way. A comparator is for the native sort',
    toMethod: toSortMethod,
  },
  sortElements,
);

const compareKeys = /* @__PURE__ */ comparatorFor('sortOn', SEPARATE_KEYS);

export const sortOn = /* @__PURE__ */ methodOfKeys('sortOn', (elements, keys: Callback[]) => {
  const columns = mapArray(keys, (keyOf) => mapArray(elements, keyOf));
  return sortBy(elements, columns, compareKeys);
});

/**
 * Makes a comparator for the native `sort` from key functions. It sorts by the first key, and the others break ties.
 */
export function comparing<A>(...keys: Key<A>[]): (a: A, b: A) => number {
  const checked = mapArray(keys.length ? keys : [undefined], (key) => {
    assertNoDirection(key, 'comparing', DIRECTION_OF_KEYS);
    return refusingComparator(aFunction(key, 'comparing'), 'comparing');
  });
  const compare = comparatorFor('comparing', SEPARATE_KEYS);
  return function (a, b) {
    assertCount('A comparator', 2, arguments.length, 'sortOn takes the keys themselves, without comparing');
    for (let i = 0; i < checked.length; i++) {
      const key = checked[i];
      const sign = compare(key(a), key(b));
      if (sign) return sign < 0 ? -1 : 1;
    }
    return 0;
  };
}

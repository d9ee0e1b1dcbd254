// A sort has a column for each of its keys, which holds that key of every element. How to compare a column is chosen
// once, from all that it holds, and not for each pair.
import { _compare_ } from '../core/keys.generated.js';
import { getProperty, isMissing, isPlainArray, variantIndexIn } from '../core/type-info.js';
import { everyOf, foldArray, mapArray, push, pushAll, someOf } from '../realm/arrays.js';
import { $Array, $Date, getPrototypeOf, getTime } from '../realm/intrinsics.js';
import { comparePrimitives } from '../structural/scalars.js';
import type { Comparator } from './key-order.js';
import { sortPositions, type Order } from './merge-sort.js';

export const DESCENDING = 'es-typeclasses/Descending';

/** What a key made by `descending` returns. */
export interface Reversed {
  readonly key: unknown;
}

type Column = readonly unknown[];

/** What `typeof` says of every key, if it says the same of all. */
export function commonTypeOf(keys: Column): string | undefined {
  const type = typeof keys[0];
  for (let i = 1; i < keys.length; i++) if (typeof keys[i] !== type) return undefined;
  return type;
}

// Each type has its own operators, as an engine is fastest at one that has seen one type. Each order calls the next
// one itself on a tie, so that most comparisons are one call.

const orderOfNumbers =
  (keys: readonly number[], direction: number, onTie: Order): Order =>
  (i, j) => {
    const a = keys[i];
    const b = keys[j];
    if (a === b) return onTie(i, j);
    // A difference takes no branch, which a processor would guess wrong half of the time.
    return direction * (a - b || comparePrimitives(a, b)) || onTie(i, j);
  };

const orderOfStrings =
  (keys: readonly string[], direction: number, onTie: Order): Order =>
  (i, j) => {
    const a = keys[i];
    const b = keys[j];
    return a < b ? -direction : a === b ? onTie(i, j) : direction;
  };

const isReversed = (key: unknown): boolean => variantIndexIn(DESCENDING, key) === 0;

/** A subclass of Date may have a `getTime` or an Ord of its own. */
const isPlainDate = (key: unknown): boolean =>
  !!key && getPrototypeOf(key as object) === $Date.prototype && !getProperty(key, _compare_);

/** The order of keys that are all of one primitive type or all Dates, with `descending` or without. */
function scalarOrder(keys: Column, direction: number, onTie: Order): Order | undefined {
  const type = commonTypeOf(keys);
  if (type === 'number') return orderOfNumbers(keys as number[], direction, onTie);
  if (type === 'string') return orderOfStrings(keys as string[], direction, onTie);
  if (type === 'bigint' || type === 'boolean')
    return (i, j) => direction * comparePrimitives(keys[i] as bigint, keys[j] as bigint) || onTie(i, j);
  if (type !== 'object') return undefined;
  if (everyOf(keys, isPlainDate)) return orderOfNumbers(mapArray(keys, getTime), direction, onTie);
  if (!everyOf(keys, isReversed)) return undefined;
  const unwrapped = mapArray(keys as Reversed[], ({ key }) => key);
  return scalarOrder(unwrapped, -direction, onTie);
}

/** Longer arrays seldom stand for several keys, and are not worth copying into columns. */
const MOST_IN_A_TUPLE = 8;

/** Keys that are short arrays of one length are several columns, if each of those holds scalars. */
function tupleOrder(keys: Column, onTie: Order): Order | undefined {
  const width = getProperty(keys[0], 'length') as number;
  if (!everyOf(keys, (key) => isPlainArray(key) && key.length === width) || width > MOST_IN_A_TUPLE) return undefined;
  let order: Order | undefined = onTie;
  for (let i = width - 1; order && i >= 0; i--) {
    const column = mapArray(keys as Column[], (tuple) => tuple[i]);
    order = scalarOrder(column, 1, order);
  }
  return order;
}

const orderOfFullColumn = (keys: Column, compare: Comparator, onTie: Order): Order =>
  scalarOrder(keys, 1, onTie) ?? tupleOrder(keys, onTie) ?? ((i, j) => compare(keys[i], keys[j]) || onTie(i, j));

/** Fills each gap with another key, so that the column still has one type. */
function withoutGaps(keys: Column): Column {
  const filler = foldArray<unknown, unknown>(keys, undefined, (found, key) => found ?? key);
  return mapArray(keys, (key) => key ?? filler);
}

/** Missing keys tie, and come last. */
function orderOfColumn(keys: Column, compare: Comparator, onTie: Order): Order {
  if (!someOf(keys, isMissing)) return orderOfFullColumn(keys, compare, onTie);
  const order = orderOfFullColumn(withoutGaps(keys), compare, onTie);
  return (i, j) => {
    const isGap = isMissing(keys[i]);
    return isGap !== isMissing(keys[j]) ? (isGap ? 1 : -1) : (isGap ? onTie : order)(i, j);
  };
}

/**
 * Returns the positions in order. Each column breaks the ties of the one before. The first decides most comparisons, so
 * its gaps are set aside once, and are not looked for in each.
 */
export function positionsInOrder(columns: readonly Column[], compare: Comparator): number[] {
  let onTie: Order = () => 0;
  for (let i = columns.length - 1; i > 0; i--) onTie = orderOfColumn(columns[i], compare, onTie);
  const keys = columns[0];
  const present = new $Array<number>(keys.length);
  const missing: number[] = [];
  for (let i = 0; i < keys.length; i++) {
    if (isMissing(keys[i])) push(missing, i);
    else present[i - missing.length] = i;
  }
  present.length -= missing.length;
  const order = orderOfFullColumn(missing.length ? withoutGaps(keys) : keys, compare, onTie);
  return pushAll(sortPositions(present, order), sortPositions(missing, onTie));
}

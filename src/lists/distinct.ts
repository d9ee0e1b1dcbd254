// Tells which values are equal, in about linear time. Each value is taken to equal the first that has its hash, and
// `equals` confirms that. The few for which this fails go the slow way, through `classify`.
import { throwIfRefused } from '../core/errors.js';
import { isObject } from '../core/type-info.js';
import { concatArrays, filterArray, forEach, mapArray, push } from '../realm/arrays.js';
import { setFrom } from '../realm/collections.js';
import { $Array, $Map, mapGet, mapSet, setAdd, setHas } from '../realm/intrinsics.js';
import { deepEquals, equalityProver } from '../structural/equals.js';
import { hasher } from '../structural/hash.js';
import { isLongText } from '../structural/trie.js';
import { lookAlikesAmong, Inspector } from './look-alikes.js';

/** A value that goes deeper has no hash. A cyclic one is among those. */
const DEEPEST_HASHED = 64;

/** Chance gives this many collisions among three million values. Past that, more tries could take quadratic time. */
const MOST_COLLISIONS = 1000;

/** Whether a Map tells such values apart just as `equals` does, and quickly. */
export const suitsMap = (value: unknown): boolean =>
  !isObject(value) && typeof value !== 'bigint' && !isLongText(value);

function allSuitMap(values: readonly unknown[]): boolean {
  for (let i = 0; i < values.length; i++) if (!suitsMap(values[i])) return false;
  return true;
}

/** For each hash, the index of the first that is the same. */
function firstIdenticals(hashes: readonly (number | undefined)[]): number[] {
  const firsts = new $Array<number>(hashes.length);
  const byHash = new $Map<number | undefined, number>();
  for (let i = 0; i < hashes.length; i++) {
    const first = mapGet(byHash, hashes[i]);
    firsts[i] = first ?? i;
    if (first === undefined) mapSet(byHash, hashes[i], i);
  }
  return firsts;
}

/** The hashes that unequal values may share. */
function doubtfulHashes(
  values: readonly unknown[],
  hashes: unknown[],
  firsts: number[],
  inspector: Inspector,
): Set<unknown> {
  const doubtful = setFrom([undefined]);
  const provesEqual = equalityProver();
  let collisions = 0;
  forEach(firsts, (first, i) => {
    if (first === i || values[first] === values[i] || setHas(doubtful, hashes[i])) return;
    // `equals` may never end on lazy fields.
    const mayTry = !inspector.hasLazyFields && collisions < MOST_COLLISIONS;
    if (mayTry && provesEqual(values[first], values[i])) return;
    setAdd(doubtful, hashes[i]);
    collisions++;
  });
  return doubtful;
}

interface Sorted {
  /** For each value, the index of the first that equals it. For one that is unsettled, its own. */
  readonly firsts: number[];
  /** Lists of indices. Only `equals` can tell which values in a list are equal, and none equals one outside it. */
  readonly unsettled: readonly number[][];
}

function sortOut(values: readonly unknown[]): Sorted {
  const inspector = new Inspector();
  const hash = hasher((value) => inspector.view(value));
  const hashes = mapArray(values, (value) => hash(value, DEEPEST_HASHED));
  const firsts = firstIdenticals(hashes);
  const doubtful = doubtfulHashes(values, hashes, firsts, inspector);
  const rest: number[] = [];
  for (let i = 0; i < hashes.length; i++) if (setHas(doubtful, hashes[i])) push(rest, i);
  const lookAlikes = lookAlikesAmong(rest, values, inspector);
  forEach(lookAlikes, (indices) => {
    forEach(indices, (i) => {
      firsts[i] = inspector.seesAll ? indices[0] : i;
    });
  });
  return { firsts, unsettled: inspector.seesAll ? [] : lookAlikes };
}

/** The first of the candidates whose value equals the one at the index, or else that index. */
function firstEqual(values: readonly unknown[], candidates: readonly number[], index: number, caller: string): number {
  for (let i = 0; i < candidates.length; i++) {
    if (throwIfRefused(caller, deepEquals(values[candidates[i]], values[index]))) return candidates[i];
  }
  return index;
}

/** For each value, the index of the first that equals it. */
export function firstEquals(values: readonly unknown[], caller: string): number[] {
  const { firsts, unsettled } = sortOut(values);
  forEach(unsettled, (indices) => {
    const distinct: number[] = [];
    forEach(indices, (i) => {
      firsts[i] = firstEqual(values, distinct, i, caller);
      if (firsts[i] === i) push(distinct, i);
    });
  });
  return firsts;
}

/** A test of whether one of the values, given with its index, equals any of the others. */
export function membershipIn(
  others: readonly unknown[],
  values: readonly unknown[],
  caller: string,
): (value: unknown, index: number) => boolean {
  if (allSuitMap(others) && allSuitMap(values)) {
    const members = setFrom(others);
    return (value) => setHas(members, value);
  }
  const { length } = others;
  const all = concatArrays(others, values);
  const { firsts, unsettled } = sortOut(all);
  // No two of one side are compared, as they may have no Eq.
  forEach(unsettled, (indices) => {
    const candidates = filterArray(indices, (i) => i < length);
    forEach(indices, (i) => {
      if (i >= length) firsts[i] = firstEqual(all, candidates, i, caller);
    });
  });
  return (_, index) => firsts[length + index] < length;
}

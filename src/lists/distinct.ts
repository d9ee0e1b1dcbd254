// Tells which values are equal, in about linear time, by the two means with which `equals` pairs off the members of Sets.
// A sketch is quick, and is exact for values that are no deeper than it goes. Others are classified.
import { throwIfRefused } from '../core/errors.js';
import { isObject, variantOf, type Callback, type Table } from '../core/type-info.js';
import { concatArrays, everyOf, filterArray, forEach, mapArray, push } from '../realm/arrays.js';
import { addUnder, forEachEntry, lookUp, setFrom, valuesAt } from '../realm/collections.js';
import { $Map, create, mapGet, mapSet, setHas } from '../realm/intrinsics.js';
import { classify } from '../structural/classify.js';
import { deepEquals } from '../structural/equals.js';
import { sketcher } from '../structural/sketch.js';
import { sameConstructor, Structure, structureOf, type View } from '../structural/structure.js';
import { isLongText } from '../structural/trie.js';

const DEEPEST_SKETCH = 64;

/** A lazy field may have no end, so only so many levels are read before `equals` is left to decide. */
const LAZY_SKETCH = 8;

/** A Map tells such values apart just as `equals` does. */
const isShortPrimitive = (value: unknown): boolean => !isObject(value) && !isLongText(value);

/** A token for each value. Equal values have identical tokens and, if `isExact`, no others do. */
interface Tokens {
  readonly tokens: readonly unknown[];
  readonly isExact: boolean;
}

/** Reads the lazy fields of those values that share their token with another, as `equals` would have to. */
function splitByLazyFields(values: readonly unknown[], tokens: unknown[]): void {
  const byToken = new $Map<unknown, number[]>();
  forEach(tokens, (token, i) => addUnder(byToken, token, i));
  const sketch = sketcher(structureOf);
  forEachEntry(byToken, (places, token) => {
    if (everyOf(places, (i) => values[i] === values[places[0]])) return;
    forEach(places, (i) => (tokens[i] = `${token} ${sketch(values[i], LAZY_SKETCH).id}`));
  });
}

function tokensOf(values: readonly unknown[]): Tokens {
  let isExact = true;
  let isDeep = false;
  let hasLazyFields = false;
  /** It runs no code of the user's: neither an Eq, nor a lazy field, which may have no end. */
  const view: View = (value) => {
    const structure = structureOf(value);
    if (!(structure instanceof Structure && structure.test)) return structure;
    if (structure.test !== sameConstructor) return ((isExact = false), structure);
    const { index, fields, lazy } = variantOf(value)!;
    if (lazy) isExact = !(hasLazyFields = true);
    const strict = filterArray(fields, (_, i) => !lazy?.[i]);
    return new Structure(structure.kind, undefined, push(valuesAt(value as object, strict), index));
  };
  const sketch = sketcher(
    (value) => !isDeep && view(value),
    () => void (isDeep = true),
  );
  const sketches = mapArray(values, (value) => sketch(value, DEEPEST_SKETCH).id);
  const tokens: unknown[] = isDeep ? mapArray(classify(values, view), ({ group }) => group.id) : sketches;
  if (hasLazyFields) splitByLazyFields(values, tokens);
  return { tokens, isExact };
}

/** The first of the candidates that equals the value. */
function firstEqual(
  values: readonly unknown[],
  candidates: readonly number[],
  value: unknown,
  caller: string,
): number | undefined {
  for (let i = 0; i < candidates.length; i++) {
    if (throwIfRefused(caller, deepEquals(values[candidates[i]], value))) return candidates[i];
  }
  return undefined;
}

/** For each value, the index of the first that equals it. */
function firstEquals(values: readonly unknown[], caller: string): number[] {
  const { tokens, isExact } = tokensOf(values);
  const byToken = new $Map<unknown, number[]>();
  const firsts: number[] = [];
  forEach(tokens, (token, i) => {
    const candidates = lookUp(byToken, token, () => []);
    firsts[i] =
      (isExact ? candidates[0] : firstEqual(values, candidates, values[i], caller)) ?? (push(candidates, i) && i);
  });
  return firsts;
}

/** Takes an element with its key and its group. Equal keys share a group, and those are numbered from 0 as they come. */
type Visit = (element: unknown, key: unknown, group: number) => void;

/** Visits each element in order. While the keys are short primitives, that takes one pass and keeps no list of them. */
export function forEachGrouped(elements: readonly unknown[], keyOf: Callback, caller: string, visit: Visit): void {
  const distinct: unknown[] = [];
  // An engine finds a text faster in an object than in a Map.
  const ofTexts: Table<number> = create(null);
  const ofOthers = new $Map<unknown, number>();
  for (let i = 0, { length } = elements; i < length; i++) {
    const key = keyOf(elements[i]);
    if (!isShortPrimitive(key)) return visitRest(elements, i, push(distinct, key), keyOf, caller, visit);
    const isText = typeof key === 'string';
    let group = isText ? ofTexts[key] : mapGet(ofOthers, key);
    if (group === undefined) {
      distinct[(group = distinct.length)] = key;
      if (isText) ofTexts[key] = group;
      else mapSet(ofOthers, key, group);
    }
    visit(elements[i], key, group);
  }
}

/** Goes on at the index `from`. `keys` has one for each group so far, and then that of the element there. */
function visitRest(
  elements: readonly unknown[],
  from: number,
  keys: unknown[],
  keyOf: Callback,
  caller: string,
  visit: Visit,
): void {
  const offset = from - (keys.length - 1);
  for (let i = from + 1, { length } = elements; i < length; i++) push(keys, keyOf(elements[i]));
  const groups: number[] = [];
  let count = 0;
  forEach(firstEquals(keys, caller), (first, j) => {
    groups[j] = first === j ? count++ : groups[first];
    if (j + offset >= from) visit(elements[j + offset], keys[j], groups[j]);
  });
}

/** A test of whether one of the values, given with its index, equals any of the others. No two of one side are compared. */
export function membershipIn(
  others: readonly unknown[],
  values: readonly unknown[],
  caller: string,
): (value: unknown, index: number) => boolean {
  if (everyOf(others, isShortPrimitive) && everyOf(values, isShortPrimitive)) {
    const members = setFrom(others);
    return (value) => setHas(members, value);
  }
  const { length } = others;
  const { tokens, isExact } = tokensOf(concatArrays(others, values));
  const byToken = new $Map<unknown, number[]>();
  for (let i = 0; i < length; i++) addUnder(byToken, tokens[i], i);
  return (value, index) => {
    const candidates = mapGet(byToken, tokens[length + index]);
    return !!candidates && (isExact || firstEqual(others, candidates, value, caller) !== undefined);
  };
}

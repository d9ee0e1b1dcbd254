// Equality for natives, derived instances, and elements that have no instance. docs/architecture.md explains the cost.
//
// The walk compares only pairs that must be equal if the whole is. So it may take a pair to be equal while it is still
// comparing it, which ends a cycle, and it never has to take that back: the first difference is the answer.
import { wrongType, type Refusal } from '../core/errors.js';
import { _equals_ } from '../core/keys.generated.js';
import { unbox } from '../core/natives.js';
import { DERIVED, getProperty, instanceOwnerOf, isObject, isPlainArray, type Table } from '../core/type-info.js';
import { filterArray, forEach, mapArray, pop, push, someOf } from '../realm/arrays.js';
import { lookUp } from '../realm/collections.js';
import { $Map, isEnumerable, mapGet, mapSet } from '../realm/intrinsics.js';
import { defineValue } from '../realm/properties.js';
import { classify } from './classify.js';
import { hasher, type Hasher } from './hash.js';
import { adviceOnLacking, VISIBLE_STATE } from './lacking.js';
import { hasNoEq, isCollection, Structure, structureOf, UNKNOWN } from './structure.js';

/** Deeper pairs are postponed, so that the stack never overflows. */
const DEEPEST_RECURSION = 100;
/** One pair is remembered for every so many parts that are compared. */
const ALLOWANCE = 256;
/** How many levels are hashed: a Map's entry, its key, the key's fields, and their contents. */
const HASHED = 4;

interface Couple<Side = unknown> {
  readonly a: Side;
  readonly b: Side;
}

interface Walk {
  /**
   * How many more parts may be compared before a pair is remembered. Once any pair is postponed, every pair is
   * remembered.
   */
  credit: number;
  /** Links each remembered object to one that it is assumed to equal. */
  links?: Map<unknown, unknown>;
  /** Pairs that were postponed, to limit the depth of the recursion. */
  readonly tasks: Couple[];
  /** Members of two Sets, or entries of two Maps, whose hashes do not tell which belongs with which. */
  readonly ties: Couple<unknown[]>[];
  hash?: Hasher;
  /** An object that had to be compared with another, though it has no Eq that can tell. */
  withoutEq?: unknown;
}

const isSame = (a: unknown, b: unknown): boolean => a === b || (a !== a && b !== b);

/** Follows an object's links to their end, and shortens them on the way. */
function leaderOf(links: Map<unknown, unknown>, value: unknown): unknown {
  for (let next = mapGet(links, value); next; next = mapGet(links, value)) {
    const further = mapGet(links, next) ?? next;
    mapSet(links, value, further);
    value = further;
  }
  return value;
}

/** Returns whether two objects are already assumed to be equal. If not, it records that they are from now on. */
function isAssumed(walk: Walk, a: object, b: object): boolean {
  walk.links ??= new $Map();
  const { links } = walk;
  const mine = leaderOf(links, a);
  const theirs = leaderOf(links, b);
  if (mine !== theirs) mapSet(links, mine, theirs);
  // A repeated pair shows that the values share parts or have a cycle. Every pair is then worth remembering.
  walk.credit += mine === theirs ? -Infinity : ALLOWANCE;
  return mine === theirs;
}

/** Compares two objects at each of `keys`. Without keys, it compares two lists at each index. */
function partsAlike(walk: Walk, a: Table, b: Table, depth: number, keys?: readonly PropertyKey[]): boolean {
  const length = (keys ?? a).length as number;
  if (!keys && length !== b.length) return false;
  walk.credit -= length + 1;
  for (let i = 0; i < length; i++) {
    const mine = keys ? a[keys[i]] : a[i];
    const theirs = keys ? b[keys[i]] : b[i];
    if (mine !== theirs && !alike(walk, mine, theirs, depth)) return false;
  }
  return true;
}

const isBox = (value: unknown): boolean => isObject(value) && unbox(value) !== value;

/**
 * Groups the items of two collections by their hashes. If a group has one item from each side, those two are partners.
 */
function pairOff(walk: Walk, mine: unknown[], theirs: unknown[]): boolean {
  walk.credit = -Infinity;
  walk.hash ??= hasher(structureOf, 0);
  const { hash } = walk;
  const byHash = new $Map<unknown, Couple<unknown[]>>();
  const groupOf = (item: unknown) => lookUp(byHash, hash(item, HASHED), () => ({ a: [], b: [] }));
  forEach(theirs, (item) => push(groupOf(item).b, item));
  for (let i = 0; i < mine.length; i++) {
    const group = groupOf(mine[i]);
    push(group.a, mine[i]);
    const { length } = group.a;
    if (length > group.b.length) return false;
    if (length === group.b.length) push(length > 1 ? walk.ties : walk.tasks, group);
  }
  return true;
}

/** Compares the members of two Sets, or the entries of two Maps. Most find their partners by an identical key. */
function itemsAlike(walk: Walk, mine: unknown[], theirs: unknown[], isMap: boolean, depth: number): boolean {
  if (mine.length !== theirs.length) return false;
  walk.credit -= mine.length;
  const keyOf = (item: unknown) => (isMap ? getProperty(item, 0) : item);
  // The key 1 equals a boxed 1, so an identical key may be the wrong partner.
  if (isMap && someOf(mine, (entry) => isBox(keyOf(entry)))) return pairOff(walk, mine, theirs);
  const unpaired = new $Map<unknown, unknown>();
  forEach(theirs, (item) => mapSet(unpaired, keyOf(item), isMap ? item : true));
  const loose: unknown[] = [];
  for (let i = 0; i < mine.length; i++) {
    const key = keyOf(mine[i]);
    const partner = mapGet(unpaired, key);
    // An object key can equal a different object, so its entry may belong with that other key.
    if (!partner || (isMap && isObject(key) && getProperty(structureOf(key), 'test') !== hasNoEq)) push(loose, mine[i]);
    else if (isMap && !alike(walk, getProperty(mine[i], 1), getProperty(partner, 1), depth)) return false;
    else mapSet(unpaired, key, false);
  }
  if (!loose.length) return true;
  const others = filterArray(theirs, (item) => mapGet(unpaired, keyOf(item)));
  return pairOff(walk, loose, others);
}

function alike(walk: Walk, a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return isSame(unbox(a), unbox(b));
  if (++depth > DEEPEST_RECURSION) {
    walk.credit = -Infinity;
    push(walk.tasks, { a, b });
    return true;
  }
  if (walk.credit < 0 && isAssumed(walk, a, b)) return true;
  if (isPlainArray(a) && isPlainArray(b)) return partsAlike(walk, a as never, b as never, depth);
  const mine = structureOf(a);
  const theirs = structureOf(b);
  if (!(mine instanceof Structure && theirs instanceof Structure)) return isSame(mine, theirs);
  const { kind, test, parts, keys } = mine;
  if (kind !== theirs.kind || test !== theirs.test) return false;
  if (test) {
    const verdict = test(a as Table, b as Table);
    if (!verdict) return false;
    if (verdict === UNKNOWN) walk.withoutEq ??= a;
  }
  if (isCollection(mine)) return itemsAlike(walk, parts as unknown[], theirs.parts as unknown[], kind === 'Map', depth);
  if (keys !== theirs.keys) {
    if (keys!.length !== theirs.keys!.length) return false;
    for (let i = 0; i < keys!.length; i++) if (keys![i] !== theirs.keys![i] && !isEnumerable(b, keys![i])) return false;
  }
  return partsAlike(walk, parts as Table, theirs.parts as Table, depth, keys);
}

/** Compares the pairs in `couples`, and every pair that is postponed meanwhile. Both lists end up empty. */
function allAlike(walk: Walk, couples: Couple[]): boolean {
  while (walk.tasks.length || couples.length) {
    const { a, b } = pop(walk.tasks.length ? walk.tasks : couples);
    if (!alike(walk, a, b, 0)) return false;
  }
  return true;
}

/**
 * Whether two lists of structures are equal. Objects that no test can tell apart count as equal, unless `onUnknown` is
 * given. They then count as different, and it is called with them.
 */
function areInOneGroup(mine: Structure[], theirs: Structure[], onUnknown?: (value: unknown) => void): boolean {
  const peersByKind = new $Map<unknown, unknown[]>();
  function passes(verdict: unknown, value: unknown): boolean {
    if (verdict !== UNKNOWN || !onUnknown) return !!verdict;
    onUnknown(value);
    return false;
  }
  const sides = classify([mine, theirs], (value) => {
    const structure = value instanceof Structure ? value : structureOf(value);
    if (!(structure instanceof Structure && structure.test)) return structure;
    const { kind, test, parts, keys } = structure;
    if (test === hasNoEq && !passes(UNKNOWN, value)) return new Structure(value, undefined, parts, keys);
    // Values that pass the test together get one kind: the first such value that was met.
    const peers = lookUp(peersByKind, kind, () => []);
    let i = 0;
    while (i < peers.length && !passes(test(peers[i] as Table, value as Table), value)) i++;
    peers[i] ??= value;
    return new Structure(peers[i], undefined, parts, keys);
  });
  return sides[0].group === sides[1].group;
}

/**
 * First pairs off the ties in the order that they came. That can prove them equal, but it cannot prove them unequal.
 */
function tiesAlike(walk: Walk): boolean {
  const { withoutEq, ties } = walk;
  const mine = mapArray(ties, ({ a }) => new Structure('Set', undefined, a));
  const theirs = mapArray(ties, ({ b }) => new Structure('Set', undefined, b));
  if (allAlike(walk, ties) && walk.withoutEq === withoutEq) return true;
  let met: unknown;
  function meet(value: unknown): void {
    met = value;
  }
  if (areInOneGroup(mine, theirs, meet)) {
    walk.withoutEq = withoutEq;
    return true;
  }
  // The only difference may be between objects that have no Eq.
  walk.withoutEq = met;
  return !!met && areInOneGroup(mine, theirs);
}

const startWalk = (): Walk => ({ credit: ALLOWANCE, tasks: [], ties: [] });

/**
 * Makes a quick test. If it passes, the values are equal, but it may fail for equal values too. It reuses one walk
 * while pairs pass, so that their shared parts are compared once.
 */
export function equalityProver(): (a: unknown, b: unknown) => boolean {
  let walk = startWalk();
  return (a, b) => {
    const isProved = alike(walk, a, b, 0) && allAlike(walk, walk.ties) && !walk.withoutEq;
    if (!isProved) walk = startWalk();
    return isProved;
  };
}

/** Whether two arrays are equal, or `undefined` if that depends on what is inside their elements. */
function shallowEquals(a: readonly unknown[], b: readonly unknown[]): boolean | undefined {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    const mine = a[i];
    const theirs = b[i];
    if (!isSame(mine, theirs)) return isObject(mine) || isObject(theirs) ? undefined : false;
  }
  return true;
}

export function deepEquals(a: unknown, b: unknown): boolean | Refusal {
  if (!isObject(a) && !isObject(b)) return isSame(a, b);
  const shallow = isPlainArray(a) && isPlainArray(b) ? shallowEquals(a, b) : undefined;
  if (shallow !== undefined) return shallow;
  const walk = startWalk();
  if (!alike(walk, a, b, 0) || !allAlike(walk, walk.tasks) || (walk.ties.length && !tiesAlike(walk))) return false;
  const { withoutEq } = walk;
  if (!withoutEq) return true;
  const needs = instanceOwnerOf(withoutEq, _equals_) ? VISIBLE_STATE : 'an instance of Eq';
  return wrongType(needs, withoutEq, adviceOnLacking(withoutEq, 'Eq'));
}

defineValue(deepEquals, DERIVED, true);

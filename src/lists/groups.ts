// Sorts elements into groups by their keys, for `groupOn`, `unique` and `uniqueOn`. While the keys suit a Map, that takes
// one pass. `firstEquals` takes over at the first that does not.
import type { Callback, Table } from '../core/type-info.js';
import { mapArray } from '../realm/arrays.js';
import { membersOf } from '../realm/collections.js';
import { $Array, $Map, $Set, create, mapGet, mapSet, setAdd, setHas } from '../realm/intrinsics.js';
import { firstEquals, suitsMap } from './distinct.js';

/** Keeps what its caller needs of each group. Groups are numbered in the order of first appearance. */
interface Collector {
  /** Finds or starts the group of a key that suits a Map. */
  add(key: unknown, element: unknown): void;
  /** The distinct keys that `add` has got. */
  keys(): unknown[];
  start(key: unknown, element: unknown): unknown;
  join(group: number, element: unknown): void;
}

export class AllMembers implements Collector {
  readonly groups: [key: unknown, members: unknown[]][] = [];
  // An engine finds a text faster in an object than in a Map.
  private readonly ofTexts: Table<unknown[]> = create(null);
  private readonly ofOthers = new $Map<unknown, unknown[]>();

  add(key: unknown, element: unknown): void {
    const members = typeof key === 'string' ? this.ofTexts[key] : mapGet(this.ofOthers, key);
    if (members) members[members.length] = element;
    else if (typeof key === 'string') this.ofTexts[key] = this.start(key, element);
    else mapSet(this.ofOthers, key, this.start(key, element));
  }

  keys(): unknown[] {
    return mapArray(this.groups, (group) => group[0]);
  }

  start(key: unknown, element: unknown): unknown[] {
    const { groups } = this;
    const members = [element];
    groups[groups.length] = [key, members];
    return members;
  }

  join(group: number, element: unknown): void {
    const members = this.groups[group][1];
    members[members.length] = element;
  }
}

export class FirstMembers implements Collector {
  readonly firsts: unknown[] = [];
  private readonly seen = new $Set();

  add(key: unknown, element: unknown): void {
    if (setHas(this.seen, key)) return;
    setAdd(this.seen, key);
    this.start(key, element);
  }

  keys(): unknown[] {
    return membersOf(this.seen);
  }

  start(_: unknown, element: unknown): void {
    const { firsts } = this;
    firsts[firsts.length] = element;
  }

  join(): void {}
}

/** Adds the elements from the index `from` up to `length`. The key of the first of them is known already. */
function collectByEquals(
  collector: Collector,
  elements: readonly unknown[],
  from: number,
  length: number,
  firstKey: unknown,
  keyOf: Callback,
  caller: string,
): void {
  // The keys so far come first, as a box equals its primitive.
  const earlier = collector.keys();
  const known = earlier.length;
  const keys = new $Array<unknown>(known + length - from);
  for (let i = 0; i < known; i++) keys[i] = earlier[i];
  keys[known] = firstKey;
  for (let i = known + 1; i < keys.length; i++) keys[i] = keyOf(elements[from + i - known]);
  const firsts = firstEquals(keys, caller);
  /** At the index of each group's first key. */
  const groupAt = new $Array<number>(keys.length);
  let count = 0;
  for (let i = 0; i < keys.length; i++) {
    if (firsts[i] === i) groupAt[i] = count++;
    if (i < known) continue;
    const element = elements[from + i - known];
    if (firsts[i] === i) collector.start(keys[i], element);
    else collector.join(groupAt[firsts[i]], element);
  }
}

export function collect<C extends Collector>(
  collector: C,
  elements: readonly unknown[],
  keyOf: Callback,
  caller: string,
): C {
  for (let i = 0, { length } = elements; i < length; i++) {
    const element = elements[i];
    const key = keyOf(element);
    if (!suitsMap(key)) {
      collectByEquals(collector, elements, i, length, key, keyOf, caller);
      break;
    }
    collector.add(key, element);
  }
  return collector;
}

// Equality for natives, derived instances, and elements that have no instance. It is plain recursion, which is the
// fastest, until the depth or a Set calls for a task to be put off. docs/architecture.md explains the cost.
import { wrongType, type Refusal } from '../core/errors.js';
import { _equals_ } from '../core/keys.generated.js';
import { methodOf } from '../core/lookup.js';
import { unbox } from '../core/natives.js';
import { isObject, ownerOf, read, variantOf, type Table } from '../core/records.js';
import { foldArray, mapArray, pop, push, pushAll } from '../realm/arrays.js';
import { entriesOf, keysOf, membersOf } from '../realm/collections.js';
import { $Error, $Map, getPrototypeOf, isArray, isEnumerable, mapGet, mapSet } from '../realm/intrinsics.js';
import { tagOf, timeOf } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { builtInOf, classNameOf, extrasOf, foreignTypeOf, gatheredBy } from './built-ins.js';
import { noteOn, type Note, type Notes } from './pairs.js';

type Verdict = boolean | Refusal;

/** The deepest that the recursion goes. */
const DEEPEST = 100;
/** How many parts may pass between two pairs that are noted, as long as no pair has come twice. */
const CREDIT = 256;

/** Two values to compare or, with a `note` on their Sets or Maps, two arrays to pair off in any order. */
interface Task {
  readonly a: unknown;
  readonly b: unknown;
  readonly note?: Note;
}

interface Walk {
  credit: number;
  notes?: Notes;
  /** The pairs that are taken to be alike, in order, so that a failed trial can take back its own. */
  readonly assumed: Note[];
  readonly tasks: Task[];
}

/** What is known of two containers from an earlier meeting. With none, they are alike until a part says otherwise. */
function recall(walk: Walk, a: unknown, b: unknown, size: number): boolean | undefined {
  if ((walk.credit -= size + 1) > 0) return undefined;
  const note = noteOn((walk.notes ??= new $Map()), a, b);
  const { isAlike } = note;
  if (isAlike === undefined) {
    note.isAlike = true;
    push(walk.assumed, note);
  }
  // Values that share or loop use up the credit for good.
  walk.credit = isAlike === undefined && walk.credit > -Infinity ? CREDIT : -Infinity;
  return isAlike;
}

/** Compares two objects under each of `keys` or, with no keys, two lists at each index. */
function partsAlike(walk: Walk, a: Table, b: Table, depth: number, keys?: readonly PropertyKey[]): Verdict {
  const length = (keys ?? a).length as number;
  if (!keys && length !== b.length) return false;
  const known = recall(walk, a, b, length);
  if (known !== undefined) return known;
  for (let i = 0; i < length; i++) {
    const verdict = keys ? alike(walk, a[keys[i]], b[keys[i]], depth) : alike(walk, a[i], b[i], depth);
    if (verdict !== true) return verdict;
  }
  return true;
}

function recordsAlike(walk: Walk, a: Table, b: Table, depth: number): Verdict {
  const keys = keysOf(a);
  const otherKeys = keysOf(b);
  if (keys.length !== otherKeys.length) return false;
  for (let i = 0; i < keys.length; i++) if (keys[i] !== otherKeys[i] && !isEnumerable(b, keys[i])) return false;
  return partsAlike(walk, a, b, depth, keys);
}

/** The members of two Sets, or the entries of two Maps. Those whose key is not in both are paired off later. */
function collectionsAlike(walk: Walk, a: object, b: object, isMap: boolean): boolean {
  const known = recall(walk, a, b, CREDIT);
  if (known !== undefined) return known;
  const mine = (isMap ? entriesOf : membersOf)(a);
  const theirs = (isMap ? entriesOf : membersOf)(b);
  const keyOf = (item: unknown) => (isMap ? read(item, 0) : item);
  const unpaired = new $Map<unknown, unknown>();
  mapArray(theirs, (item: unknown) => mapSet(unpaired, keyOf(item), [item]));
  const loose = foldArray(mine, [] as unknown[], (items, item: unknown) => {
    const key = keyOf(item);
    const partner = mapGet(unpaired, key) as unknown[] | undefined;
    // A Map's key that can equal another key may have its match under that one.
    if (
      !partner ||
      (isMap && isObject(key) && (variantOf(key) || builtInOf(key)) && read(item, 1) !== read(partner[0], 1))
    ) {
      return push(items, item);
    }
    push(walk.tasks, { a: item, b: pop(partner) });
    return items;
  });
  const others = foldArray(theirs, [] as unknown[], (items, item: unknown) =>
    pushAll(items, mapGet(unpaired, keyOf(item)) as unknown[]),
  );
  if (loose.length) push(walk.tasks, { a: loose, b: others, note: noteOn(walk.notes!, a, b) });
  return mine.length === theirs.length;
}

const errorParts = (error: Table): unknown[] => [
  classNameOf(error),
  error.name,
  error.message,
  error.cause,
  gatheredBy(error),
  extrasOf(error),
];

/** Two objects that are not identical, and that have no instance of the package's making. */
function outsidersAlike(walk: Walk, a: Table, b: Table, depth: number): Verdict {
  const method = methodOf(a, _equals_);
  if (method) return !!apply(method as Function, a, [b]);
  const foreign = a['fantasy-land/equals'];
  if (typeof foreign === 'function') return foreignTypeOf(a) === foreignTypeOf(b) && !!apply(foreign, a, [b]);
  const native = builtInOf(a);
  if (!native && unbox(a) !== a) return alike(walk, unbox(a), b, depth);
  if (native !== builtInOf(b) || typeof b['fantasy-land/equals'] === 'function') return false;
  switch (native) {
    case 'Object':
      return recordsAlike(walk, a, b, depth);
    case 'Function':
      return false;
    case 'Map':
    case 'Set':
      return collectionsAlike(walk, a, b, native === 'Map');
    case 'Date':
      return alike(walk, timeOf(a), timeOf(b), depth);
    case 'RegExp':
      return a.source === b.source && a.flags === b.flags;
    case 'TypedArray':
      return tagOf(a) === tagOf(b) && partsAlike(walk, a, b, depth);
    case 'Error':
      // Within this realm a class is its prototype. Across two, only its name can tell.
      if (a instanceof $Error && b instanceof $Error && getPrototypeOf(a) !== getPrototypeOf(b)) return false;
      return recall(walk, a, b, CREDIT) ?? alike(walk, errorParts(a), errorParts(b), depth);
  }
  const type = variantOf(a)?.type;
  const other = variantOf(b)?.type;
  const differsInType = type?.constructors || other?.constructors ? type?.id !== other?.id : unbox(b) !== b;
  return differsInType ? false : wrongType('an instance of Eq', a);
}

function alike(walk: Walk, a: unknown, b: unknown, depth: number): Verdict {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) {
    const x = unbox(a);
    const y = unbox(b);
    return x === y || (x !== x && y !== y);
  }
  if (++depth > DEEPEST) {
    walk.credit = -Infinity;
    push(walk.tasks, { a, b });
    return true;
  }
  // Listing the keys of a pair that is known would cost as much as its first meeting.
  const known = walk.credit === -Infinity ? walk.notes && noteOn(walk.notes, a, b).isAlike : undefined;
  if (known !== undefined) return known;
  const type = ownerOf(a, _equals_);
  // A subclass with an Eq of its own is another type, whichever comes first.
  if (type?.id !== ownerOf(b, _equals_)?.id) return false;
  if (!type) {
    return isArray(a) && isArray(b)
      ? partsAlike(walk, a as object as Table, b as object as Table, depth)
      : outsidersAlike(walk, a as Table, b as Table, depth);
  }
  if (type.implementations[_equals_] !== deepEquals) return !!apply(read(a, _equals_) as Function, a, [b]);
  if (!type.constructors) return recordsAlike(walk, a as Table, b as Table, depth);
  const { index, fields } = variantOf(a)!;
  return index === variantOf(b)!.index && partsAlike(walk, a as Table, b as Table, depth, fields);
}

/** The search for a partner of the last of `mine` among `theirs`, from the end. */
interface Trial {
  readonly mine: unknown[];
  readonly theirs: unknown[];
  readonly note: Note;
  readonly parent: Trial | undefined;
  /** How many tasks, and how many assumptions, are not its own. */
  readonly taskCount: number;
  assumedCount: number;
  candidate: number;
}

/** Does the tasks that were put off. Equality is an equivalence, so the first partner that fits will do. */
function finish(walk: Walk): Verdict {
  const { tasks, assumed } = walk;
  let trial: Trial | undefined;
  for (let verdict: Verdict = true; ;) {
    if (verdict === true && tasks.length > (trial?.taskCount ?? 0)) {
      const { a, b, note } = pop(tasks);
      if (!note) {
        verdict = alike(walk, a, b, 0);
        continue;
      }
      const mine = a as unknown[];
      const theirs = b as unknown[];
      trial = { mine, theirs, note, parent: trial, taskCount: tasks.length, assumedCount: 0, candidate: mine.length };
    } else if (!trial || typeof verdict !== 'boolean') {
      return verdict;
    } else if (verdict) {
      for (let i = trial.candidate + 1; i < trial.theirs.length; i++) trial.theirs[i - 1] = trial.theirs[i];
      trial.candidate = trial.theirs.length = --trial.mine.length;
    } else {
      tasks.length = trial.taskCount;
      while (assumed.length > trial.assumedCount) {
        const note = pop(assumed);
        if (note.isAlike) note.isAlike = undefined;
      }
    }
    if (trial.candidate--) {
      trial.assumedCount = assumed.length;
      verdict = alike(walk, trial.mine[trial.mine.length - 1], trial.theirs[trial.candidate], 0);
    } else {
      trial.note.isAlike = verdict as boolean;
      trial = trial.parent;
    }
  }
}

export function deepEquals(a: unknown, b: unknown): Verdict {
  const walk: Walk = { credit: CREDIT, notes: undefined, assumed: [], tasks: [] };
  const verdict = alike(walk, a, b, 0);
  return verdict === true && walk.tasks.length ? finish(walk) : verdict;
}

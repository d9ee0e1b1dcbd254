// Lexicographic order, for natives and derived instances: by constructor first, then by each part in turn.
// It keeps its own stack. A pair that is met again counts as equal, which ends a cycle at its first turn.
import { describe, isRefusal, wrongType, type Refusal } from '../core/errors.js';
import { _compare_ } from '../core/keys.generated.js';
import { methodOf } from '../core/lookup.js';
import { nativeOf, unbox } from '../core/natives.js';
import {
  isObject,
  keyFor,
  ownerOf,
  positionIn,
  read,
  VARIANT,
  variantOf,
  type Table,
  type Variant,
} from '../core/records.js';
import { $Map, isArray, timeOf } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { foreignTypeOf } from './built-ins.js';
import { noteOn, type Notes } from './pairs.js';
import { comparePrimitives, type Scalar } from './primitives.js';

/** Negative, zero or positive. */
export type Sign = number | Refusal;

/** On the `compare` of a derived Ord. It gives the two arrays to compare in place of two values of an ordinary class. */
export const DERIVED = /* @__PURE__ */ keyFor('@derived');

export type Derived = true | ((a: object, b: object) => readonly [unknown[], unknown[]]);

interface Frame {
  readonly a: unknown;
  readonly b: unknown;
  /** The two things to read the parts from, and their keys. With no keys, they are arrays. */
  readonly mine: Table;
  readonly theirs: Table;
  readonly keys: readonly string[] | undefined;
  parent: Frame | undefined;
  index: number;
}

const frameOf = (a: unknown, b: unknown, mine: unknown, theirs: unknown, keys?: readonly string[]): Frame => ({
  a,
  b,
  mine: mine as Table,
  theirs: theirs as Table,
  keys,
  parent: undefined,
  index: 0,
});

/** A `compare` that a user wrote may have returned another copy's Ordering, or something else. */
export function signOf(ordering: unknown): Sign {
  const position = positionIn('es-typeclasses/Ordering', ordering);
  return position === undefined ? wrongType('an Ordering from compare', ordering) : position - 1;
}

export const mismatch = (a: unknown, b: unknown): Refusal => wrongType(`a value of the same type as ${describe(a)}`, b);

/** Two values of which the first has no instance of the package's making. */
function compareOutsiders(a: unknown, b: unknown): Sign | Frame {
  if (isArray(a)) return isArray(b) && !ownerOf(b, _compare_) ? frameOf(a, b, a, b) : mismatch(a, b);
  const x = unbox(a);
  const y = unbox(b);
  const native = nativeOf(x);
  if (native && !isObject(x))
    return typeof x === typeof y ? comparePrimitives(x as Scalar, y as Scalar) : mismatch(a, b);
  const method = methodOf(a, _compare_);
  if (method) return signOf(apply(method as Function, a, [b]));
  const lte = read(a, 'fantasy-land/lte');
  if (typeof lte === 'function') {
    const otherLte = foreignTypeOf(a) === foreignTypeOf(b) && read(b, 'fantasy-land/lte');
    return typeof otherLte !== 'function' ? mismatch(a, b) : !apply(lte, a, [b]) ? 1 : apply(otherLte, b, [a]) ? 0 : -1;
  }
  if (native !== 'Date') return wrongType('an instance of Ord', a);
  return nativeOf(b) === native && !ownerOf(b, _compare_) ? comparePrimitives(timeOf(a), timeOf(b)) : mismatch(a, b);
}

/** Each type has its own operators, as an engine is fastest at one that has seen one type. */
export function scalarSign(a: unknown, b: unknown): number | undefined {
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  if (typeof a === 'number' && typeof b === 'number') return a === b ? 0 : a - b || comparePrimitives(a, b);
  return undefined;
}

/** The sign, or the parts that decide it. */
function judge(a: unknown, b: unknown): Sign | Frame {
  const sign = scalarSign(a, b);
  if (sign !== undefined) return sign;
  const type = ownerOf(a, _compare_);
  if (!type) return compareOutsiders(a, b);
  const derived = read(type.implementations[_compare_], DERIVED) as Derived | undefined;
  if (!derived) return signOf(apply(read(a, _compare_) as Function, a, [b]));
  if (type.id !== ownerOf(b, _compare_)?.id) return mismatch(a, b);
  if (derived !== true) {
    const lists = derived(a as object, b as object);
    return frameOf(a, b, lists[0], lists[1]);
  }
  const { index, fields } = variantOf(a)!;
  return index - variantOf(b)!.index || frameOf(a, b, a, b, fields);
}

/** The sign of two values of one constructor, if Numbers and Strings decide it. Most sorts need no more. */
export function flatSign(a: Table, b: Table): number | undefined {
  const variant = a[VARIANT] as Variant | undefined;
  if (!variant || variant !== b[VARIANT]) return undefined;
  const { fields } = variant;
  for (let i = 0; i < fields.length; i++) {
    const sign = scalarSign(a[fields[i]], b[fields[i]]);
    if (sign !== 0) return sign;
  }
  return 0;
}

export function compareSign(a: unknown, b: unknown): Sign {
  let frame: Frame | undefined;
  let notes: Notes | undefined;
  for (;;) {
    const verdict = judge(a, b);
    if (typeof verdict === 'number' || isRefusal(verdict)) {
      if (verdict) return verdict;
    } else if (!frame) {
      frame = verdict;
    } else {
      // Flat values, which are what most sorts compare, never come this far, and so need no notes.
      if (!notes) noteOn((notes = new $Map()), frame.a, frame.b).isAlike = true;
      const note = noteOn(notes, a, b);
      if (!note.isAlike) {
        note.isAlike = true;
        verdict.parent = frame;
        frame = verdict;
      }
    }
    for (; frame; frame = frame.parent) {
      const length = (frame.keys ?? frame.mine).length as number;
      const otherLength = (frame.keys ?? frame.theirs).length as number;
      if (frame.index < length && frame.index < otherLength) break;
      if (length !== otherLength) return length - otherLength;
    }
    if (!frame) return 0;
    const key = frame.keys ? frame.keys[frame.index++] : frame.index++;
    a = frame.mine[key];
    b = frame.theirs[key];
  }
}

// Lexicographic order, for natives and derived instances: by constructor first, then by each part in turn. It keeps its
// own stack. A pair that is met again counts as equal, so a cycle ends after one turn.
import { adviceInPlaceOf, isRefusal, summarize, wrongType, type Refusal } from '../core/errors.js';
import { _compare_ } from '../core/keys.generated.js';
import { keyedMethodOf } from '../core/lookup.js';
import { basicNativeOf, unbox } from '../core/natives.js';
import { DERIVED, getProperty, instanceOwnerOf, isFunction, isObject, VARIANT } from '../core/type-info.js';
import { variantIndexIn, variantOf, type Table, type Variant } from '../core/type-info.js';
import { timeOf } from '../realm/dates.js';
import { $Map, isArray, mapGet, mapSet } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { adviceOnLacking, lacksInstance } from './lacking.js';
import { foreignTypeOf } from './native-contents.js';
import { comparePrimitives, type Scalar } from './scalars.js';

/** Negative, zero or positive. */
export type Sign = number | Refusal;

/**
 * Marks a derived `compare`. If it is a function, that returns two arrays to compare in place of the two values. A
 * third element means that unequal values have no order, and is the text for the error.
 */
export type DerivedOrder = true | ((a: object, b: object) => readonly [unknown[], unknown[], string?]);

interface Frame {
  readonly a: unknown;
  readonly b: unknown;
  /** The two objects to read the parts from, and their keys. Without keys, they are arrays. */
  readonly mine: Table;
  readonly theirs: Table;
  readonly keys: readonly string[] | undefined;
  /** The text for an error, if a difference among these parts means that there is no order. */
  readonly needs: string | undefined;
  parent: Frame | undefined;
  index: number;
}

type Met = Map<unknown, { readonly partner: unknown; others?: Met }>;

const frameOf = (
  a: unknown,
  b: unknown,
  mine: unknown,
  theirs: unknown,
  keys?: readonly string[],
  needs?: string,
): Frame => ({
  a,
  b,
  mine: mine as Table,
  theirs: theirs as Table,
  keys,
  needs,
  parent: undefined,
  index: 0,
});

/**
 * Converts an Ordering to a sign. A user's `compare` may have returned another copy's Ordering, or no Ordering at all.
 */
export function signOf(ordering: unknown): Sign {
  const position = variantIndexIn('es-typeclasses/Ordering', ordering);
  return position === undefined ? wrongType('an Ordering from compare', ordering) : position - 1;
}

export const differentTypes = (a: unknown, b: unknown): Refusal =>
  wrongType(`a value of the same type as ${summarize(a)}`, b, adviceInPlaceOf(basicNativeOf(a), b));

/** Compares two values, where the first is a native or belongs to another library. */
function compareExternal(a: unknown, b: unknown): Sign | Frame {
  if (isArray(a)) return isArray(b) && !instanceOwnerOf(b, _compare_) ? frameOf(a, b, a, b) : differentTypes(a, b);
  const x = unbox(a);
  const y = unbox(b);
  const native = basicNativeOf(x);
  if (native && !isObject(x))
    return typeof x === typeof y ? comparePrimitives(x as Scalar, y as Scalar) : differentTypes(a, b);
  const method = keyedMethodOf(a, _compare_);
  if (method) return signOf(apply(method as Function, a, [b]));
  const lte = getProperty(a, 'fantasy-land/lte');
  if (isFunction(lte)) {
    const otherLte = foreignTypeOf(a) === foreignTypeOf(b) && getProperty(b, 'fantasy-land/lte');
    return !isFunction(otherLte) ? differentTypes(a, b) : !apply(lte, a, [b]) ? 1 : apply(otherLte, b, [a]) ? 0 : -1;
  }
  if (native !== 'Date') return lacksInstance('Ord', a);
  return basicNativeOf(b) === native && !instanceOwnerOf(b, _compare_)
    ? comparePrimitives(timeOf(a), timeOf(b))
    : differentTypes(a, b);
}

/**
 * Each type has its own operators, because an engine is fastest at an operator that has seen one type: 1.4 times, on
 * arrays.
 */
export function scalarSign(a: unknown, b: unknown): number | undefined {
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  if (typeof a === 'number' && typeof b === 'number') return a === b ? 0 : a - b || comparePrimitives(a, b);
  return undefined;
}

/** Returns the sign, or a frame of the parts that decide it. */
function judge(a: unknown, b: unknown): Sign | Frame {
  const sign = scalarSign(a, b);
  if (sign !== undefined) return sign;
  const type = instanceOwnerOf(a, _compare_);
  if (!type) return compareExternal(a, b);
  const order = getProperty(type.implementations[_compare_], DERIVED) as DerivedOrder | undefined;
  if (!order) return signOf(apply(getProperty(a, _compare_) as Function, a, [b]));
  if (type.id !== instanceOwnerOf(b, _compare_)?.id) return differentTypes(a, b);
  if (order !== true) {
    const lists = order(a as object, b as object);
    return frameOf(a, b, lists[0], lists[1], undefined, lists[2]);
  }
  const { index, fields } = variantOf(a)!;
  return index - variantOf(b)!.index || frameOf(a, b, a, b, fields);
}

/**
 * Returns the sign of two values of one constructor, if Numbers and strings decide it. This makes sorting them 1.8
 * times as fast.
 */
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

/** Does what `compareSign` does, for two arrays. It is quicker where Numbers and strings decide the order. */
export function arraySign(a: readonly unknown[], b: readonly unknown[]): Sign {
  if (variantOf(a) || variantOf(b)) return compareSign(a, b);
  for (let i = 0; i < a.length && i < b.length; i++) {
    const sign = scalarSign(a[i], b[i]);
    if (sign !== 0) return sign ?? compareSign(a, b);
  }
  return a.length - b.length;
}

function decided(sign: Sign, innermost: Frame | undefined): Sign {
  for (let frame = innermost; frame; frame = frame.parent) {
    if (frame.needs) return wrongType(frame.needs, frame.b, adviceOnLacking(frame.b, 'Ord'));
  }
  return sign;
}

/** Whether a pair is met for the first time. Most objects meet one partner, so only the others need a Map. */
function isNew(met: Met, a: unknown, b: unknown): boolean {
  const known = mapGet(met, a);
  if (!known) {
    mapSet(met, a, { partner: b });
    return true;
  }
  if (known.partner === b) return false;
  known.others ??= new $Map();
  return isNew(known.others, b, b);
}

export function compareSign(a: unknown, b: unknown): Sign {
  let frame: Frame | undefined;
  let met: Met | undefined;
  for (;;) {
    const verdict = judge(a, b);
    if (typeof verdict === 'number' || isRefusal(verdict)) {
      if (verdict) return decided(verdict, frame);
    } else if (!frame) {
      frame = verdict;
    } else {
      // Flat values, which most sorts compare, never get this far. So they need no Map of the pairs that were met.
      if (!met) {
        met = new $Map();
        isNew(met, frame.a, frame.b);
      }
      if (isNew(met, a, b)) {
        verdict.parent = frame;
        frame = verdict;
      }
    }
    for (; frame; frame = frame.parent) {
      const length = (frame.keys ?? frame.mine).length as number;
      const otherLength = (frame.keys ?? frame.theirs).length as number;
      if (frame.index < length && frame.index < otherLength) break;
      if (length !== otherLength) return decided(length - otherLength, frame);
    }
    if (!frame) return 0;
    const key = frame.keys ? frame.keys[frame.index++] : frame.index++;
    a = frame.mine[key];
    b = frame.theirs[key];
  }
}

// Equality for natives, derived instances, and elements that have no instance.
import { isRefusal, wrongType, type Refusal } from '../core/errors.js';
import { _equals_ } from '../core/keys.js';
import { fantasyMethodOf } from '../core/lookup.js';
import { callCurried } from '../core/method.js';
import { dateTime, isRecord, nativeTypeOf, unbox } from '../core/native-types.js';
import { read, variantOf } from '../core/records.js';
import { foldArray } from '../realm/arrays.js';
import { hasOwn, ownKeys } from '../realm/intrinsics.js';
import { partsOf } from './parts.js';
import { comparePrimitives, isObject } from './primitives.js';
import { ELEMENTS, walk, type Judge } from './walk.js';

const ALIKE = 0;
const UNLIKE = 1;

/** Fantasy Land leaves `equals` across types unspecified, so it is asked only within one. */
const foreignTypeOf = (value: unknown): unknown => read(value, '@@type') ?? read(value, 'constructor');

/** Whether the package can tell, with no instance, that a value is of another type than some unknown object. */
const isKnown = (value: unknown): boolean =>
  !!nativeTypeOf(value) || isRecord(value) || dateTime(value) !== undefined || !!fantasyMethodOf(value, 'equals');

/** Two objects that are not identical, of which the first cannot be walked. */
const judgeOpaque: Judge = (a, b) => {
  const variant = variantOf(a);
  if (!variant && (typeof a === 'function' || unbox(a) !== a)) return unbox(a) === a ? UNLIKE : judge(unbox(a), b);
  const method = read(a, _equals_);
  if (method) return callCurried(method, 1, [a, b]) ? ALIKE : UNLIKE;
  const foreign = fantasyMethodOf(a, 'equals');
  if (foreign) return foreignTypeOf(a) === foreignTypeOf(b) && callCurried(foreign, 1, [a, b]) ? ALIKE : UNLIKE;

  const time = dateTime(a);
  const otherTime = dateTime(b);
  if (time !== undefined) return otherTime === undefined ? UNLIKE : comparePrimitives(time, otherTime);
  if (isRecord(a)) {
    const keys = ownKeys(a);
    const sameKeys = isRecord(b) && ownKeys(b).length === keys.length;
    return foldArray(keys, sameKeys, (same, key) => same && hasOwn(b, key)) ? keys : UNLIKE;
  }
  const differsInType = variant?.type.constructors
    ? !variant.type.has(b)
    : variantOf(b)?.type.constructors || isKnown(b);
  return differsInType ? UNLIKE : wrongType('an instance of Eq', a);
};

const judge: Judge = (a, b) => {
  if (a === b) return ALIKE;
  if (!isObject(a)) {
    const other = unbox(b);
    return a === other || (a !== a && other !== other) ? ALIKE : UNLIKE;
  }
  if (!isObject(b)) return judge(b, a);
  const parts = partsOf(a, _equals_, deepEquals);
  if (!parts) return judgeOpaque(a, b);
  if (parts === ELEMENTS) {
    return partsOf(b, _equals_, deepEquals) === ELEMENTS && (a as unknown[]).length === (b as unknown[]).length
      ? parts
      : UNLIKE;
  }
  const variant = variantOf(a)!;
  const other = variantOf(b);
  return variant === other || (variant.type.id === other?.type.id && variant.index === other.index) ? parts : UNLIKE;
};

export function deepEquals(a: unknown, b: unknown): boolean | Refusal {
  const verdict = walk(judge, a, b);
  return isRefusal(verdict) ? verdict : verdict === ALIKE;
}

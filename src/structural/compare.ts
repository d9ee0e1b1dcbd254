// Lexicographic order, for natives and derived instances: by constructor first, then by each part in turn.
import { describe, isRefusal, wrongType, type Refusal } from '../core/errors.js';
import { _compare_ } from '../core/keys.js';
import { fantasyMethodOf } from '../core/lookup.js';
import { callCurried } from '../core/method.js';
import { functionType, nativeTypeOf, unbox } from '../core/native-types.js';
import { read, variantOf } from '../core/records.js';
import { orderingOf, signOf, type Ordering } from '../data/ordering.js';
import { isArray } from '../realm/intrinsics.js';
import { partsOf } from './parts.js';
import { comparePrimitives, type Scalar } from './primitives.js';
import { ELEMENTS, walk, type Judge } from './walk.js';

const judge: Judge = (a, b) => {
  const parts = partsOf(a, _compare_, deepCompare);
  const variant = variantOf(a);
  const native = nativeTypeOf(a);
  if (parts === ELEMENTS) {
    if (isArray(b)) return parts;
  } else if (parts) {
    if (variant!.type.has(b)) return variant!.index - variantOf(b)!.index || parts;
  } else if (native && native !== functionType && !variant) {
    if (native === nativeTypeOf(b)) return comparePrimitives(unbox(a) as Scalar, unbox(b) as Scalar);
  } else {
    const method = read(a, _compare_);
    if (method) return signOf(callCurried(method, 1, [a, b]));
    const lte = fantasyMethodOf(a, 'lte');
    if (!lte) return wrongType('an instance of Ord', a);
    const otherLte = read(a, '@@type') === read(b, '@@type') && fantasyMethodOf(b, 'lte');
    if (otherLte) return !callCurried(lte, 1, [a, b]) ? 1 : callCurried(otherLte, 1, [b, a]) ? 0 : -1;
  }
  return wrongType(`a value of the same type as ${describe(a)}`, b);
};

export function deepCompare(a: unknown, b: unknown): Ordering | Refusal {
  const verdict = walk(judge, a, b);
  return isRefusal(verdict) ? verdict : orderingOf(verdict);
}

import { orderingOf, type Ordering } from '../../constructors/ordering.js';
import { defineClass, type ClassRules } from '../../core/class.js';
import { wrongType } from '../../core/errors.js';
import { _compare_ } from '../../core/keys.generated.js';
import { instanceOwnerOf, variantIndexIn, type Implementation } from '../../core/type-info.js';
import { differentTypes, signOf } from '../../structural/compare.js';
import type { Peer } from '../../type-level/kind.js';
import type { Always, Binary, Choice, Methods, Own, Signature } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { deriveOrd } from '../../user-instances/derived/order.js';
import type { Eq } from './eq.js';
import { comparisonMethod, gt, gte, lt, lte, max, min } from './ord.comparisons.js';

/** An instance may return a Number, as a comparator does. */
export interface Comparison extends Signature {
  readonly method: Binary<Always<Ordering>>['method'];
  readonly pure: <T extends this['self'], U extends Peer<T>>(value: T, other: U) => Ordering;
  readonly instance: (other: this['self']) => Ordering | number;
}

export interface OrdSignatures {
  /**
   * `compare :: a ~> a -> Ordering`
   * Returns `LT` if the receiver sorts before the argument, `GT` if it sorts after, and `EQ` if they are equal.
   */
  compare: Comparison;
  /** `lt :: a ~> a -> boolean` Tests whether the receiver is less than the argument. */
  lt: Binary<Always<boolean>>;
  /** `lte :: a ~> a -> boolean` Tests whether the receiver is less than or equal to the argument. */
  lte: Binary<Always<boolean>>;
  /** `gt :: a ~> a -> boolean` Tests whether the receiver is greater than the argument. */
  gt: Binary<Always<boolean>>;
  /** `gte :: a ~> a -> boolean` Tests whether the receiver is greater than or equal to the argument. */
  gte: Binary<Always<boolean>>;
  /** `min :: a ~> a -> a` Returns the lesser of two values. If they are equal, it returns the receiver. */
  min: Choice;
  /** `max :: a ~> a -> a` Returns the greater of two values. If they are equal, it returns the argument. */
  max: Choice;
}

/** Types whose values can be compared and sorted. */
export interface Ord extends Eq, Methods<OrdSignatures> {}

export const compare = /* @__PURE__ */ comparisonMethod('compare', orderingOf);

export const ordClass = /* @__PURE__ */ defineClass('Ord', ['Eq'], [compare, lt, lte, gt, gte, min, max]);

/** A user's `compare` may return a Number, as a comparator does. Only its sign counts. */
function asOrdering(result: unknown): unknown {
  if (typeof result === 'number' && result === result) return orderingOf(result);
  const isOrdering = variantIndexIn('es-typeclasses/Ordering', result) !== undefined;
  return isOrdering ? result : wrongType('an Ordering from compare, or a Number that is not NaN', result);
}

/** A subclass with an Ord of its own is another type, whichever comes first. */
const guardCompare =
  (implementation: Implementation): Implementation =>
  (self, other) =>
    instanceOwnerOf(self, _compare_)?.id === instanceOwnerOf(other, _compare_)?.id
      ? asOrdering(implementation(self, other))
      : differentTypes(self, other);

const ordRules = (): ClassRules => ({
  meansEqual: { compare: (result) => result === 0 || signOf(result) === 0 },
  guards: { compare: guardCompare },
});

export const Ord = /* @__PURE__ */ classObject<OrdSignatures, Own<Ord, Eq>>(ordClass, {
  rules: ordRules,
  deriver: deriveOrd,
});

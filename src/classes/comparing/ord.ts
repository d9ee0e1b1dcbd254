import { orderingOf, type Ordering } from '../../constructors/ordering.js';
import { defineClass, type ClassRules } from '../../core/class.js';
import { _compare_ } from '../../core/keys.generated.js';
import { instanceOwnerOf, type Implementation } from '../../core/type-info.js';
import { differentTypes } from '../../structural/compare.js';
import type { Always, Binary, Methods, Own } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { deriveOrd } from '../../user-instances/derived/order.js';
import type { Eq } from './eq.js';
import { comparisonMethod, gt, gte, lt, lte, max, min } from './ord.comparisons.js';

export interface OrdSignatures {
  /**
   * `compare :: a ~> a -> Ordering`
   * Returns `LT` if the receiver sorts before the argument, `GT` if it sorts after, and `EQ` if they are equal.
   */
  compare: Binary<Always<Ordering>>;
  /** `lt :: a ~> a -> boolean` Tests whether the receiver is less than the argument. */
  lt: Binary<Always<boolean>>;
  /** `lte :: a ~> a -> boolean` Tests whether the receiver is less than or equal to the argument. */
  lte: Binary<Always<boolean>>;
  /** `gt :: a ~> a -> boolean` Tests whether the receiver is greater than the argument. */
  gt: Binary<Always<boolean>>;
  /** `gte :: a ~> a -> boolean` Tests whether the receiver is greater than or equal to the argument. */
  gte: Binary<Always<boolean>>;
  /** `min :: a ~> a -> a` Returns the lesser of two values. If they are equal, it returns the receiver. */
  min: Binary;
  /** `max :: a ~> a -> a` Returns the greater of two values. If they are equal, it returns the argument. */
  max: Binary;
}

/** Types whose values can be compared and sorted. */
export interface Ord extends Eq, Methods<OrdSignatures> {}

export const compare = /* @__PURE__ */ comparisonMethod('compare', orderingOf);

export const ordClass = /* @__PURE__ */ defineClass('Ord', ['Eq'], [compare, lt, lte, gt, gte, min, max]);

/** A subclass with an Ord of its own is another type, whichever comes first. */
const refusingOtherTypes =
  (implementation: Implementation): Implementation =>
  (self, other) =>
    instanceOwnerOf(self, _compare_)?.id === instanceOwnerOf(other, _compare_)?.id
      ? implementation(self, other)
      : differentTypes(self, other);

const ordRules = (): ClassRules => ({ guards: { compare: refusingOtherTypes } });

export const Ord = /* @__PURE__ */ classObject<OrdSignatures, Own<Ord, Eq>>(ordClass, {
  rules: ordRules,
  deriver: deriveOrd,
});

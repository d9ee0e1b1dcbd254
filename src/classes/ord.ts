import { defineClass, withInstances, type ClassRules, type MethodSpec } from '../core/class.js';
import { isRefusal } from '../core/errors.js';
import { _compare_ } from '../core/keys.generated.js';
import { ownerOf, type Implementation } from '../core/records.js';
import { deepCompare, GT, LT, orderingOf, type Ordering } from '../data/ordering.js';
import { mismatch, signOf } from '../structural/compare.js';
import { comparePrimitives, type Scalar } from '../structural/primitives.js';
import type { Always, Binary, Methods } from '../typing/signature.js';
import type { Eq } from './eq.js';
import { andThen, binary } from './shared/shapes.js';

export interface OrdSignatures {
  /** `compare :: a ~> a -> Ordering` `LT`, `EQ` or `GT`, as the receiver sorts before, with or after the argument. */
  compare: Binary<Always<Ordering>>;
  /** `lt :: a ~> a -> boolean` Whether the receiver sorts before the argument. */
  lt: Binary<Always<boolean>>;
  /** `lte :: a ~> a -> boolean` Whether the receiver sorts before or with the argument. */
  lte: Binary<Always<boolean>>;
  /** `gt :: a ~> a -> boolean` Whether the receiver sorts after the argument. */
  gt: Binary<Always<boolean>>;
  /** `gte :: a ~> a -> boolean` Whether the receiver sorts after or with the argument. */
  gte: Binary<Always<boolean>>;
  /** `min :: a ~> a -> a` The lesser of the two, or the receiver on a tie. */
  min: Binary;
  /** `max :: a ~> a -> a` The greater of the two, or the argument on a tie. */
  max: Binary;
}

/** Types whose values have a total order. */
export interface Ord extends Eq, Methods<OrdSignatures> {}

const bySign = (answer: (sign: number, self: unknown, other: unknown) => unknown): MethodSpec =>
  binary(({ compare }) =>
    andThen(compare, (ordering, self, other) => {
      const sign = ordering === LT ? -1 : ordering === GT ? 1 : signOf(ordering);
      return isRefusal(sign) ? sign : answer(sign, self, other);
    }),
  );

export const ordClass = defineClass('Ord', ['Eq'], {
  compare: binary(),
  lt: bySign((sign) => sign < 0),
  lte: { ...bySign((sign) => sign <= 0), alias: 'lte' },
  gt: bySign((sign) => sign > 0),
  gte: bySign((sign) => sign >= 0),
  min: bySign((sign, self, other) => (sign <= 0 ? self : other)),
  max: bySign((sign, self, other) => (sign <= 0 ? other : self)),
});

/** By constructor, and then part by part. */
export const structuralOrd = { compare: deepCompare };

const scalarOrd = { compare: (a: Scalar, b: Scalar) => orderingOf(comparePrimitives(a, b)) };

export const ordInstances = /* @__PURE__ */ withInstances(ordClass, {
  Array: structuralOrd,
  String: scalarOrd,
  Number: scalarOrd,
  BigInt: scalarOrd,
  Boolean: scalarOrd,
  Date: structuralOrd,
  FantasyLand: structuralOrd,
});

/** A subclass with an Ord of its own is another type, whichever comes first. */
const withinType =
  (given: Implementation): Implementation =>
  (self, other) =>
    ownerOf(self, _compare_)?.id === ownerOf(other, _compare_)?.id ? given(self, other) : mismatch(self, other);

export const ordRules = (): ClassRules => ({ guards: { compare: withinType } });

import { defineClass, type ClassRules } from '../core/class.js';
import { _compare_ } from '../core/keys.generated.js';
import { ownerOf, type Implementation } from '../core/records.js';
import { orderingOf, type Ordering } from '../data/ordering.js';
import { deriveOrd } from '../deriving/order.js';
import { publish } from '../instances/publish.js';
import { mismatch } from '../structural/compare.js';
import type { Class } from '../typing/class.js';
import type { Always, Binary, Methods, Own } from '../typing/signature.js';
import type { Eq } from './eq.js';
import { bySign, gt, gte, lt, lte, max, min } from './ord.plain.js';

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

export const compare = /* @__PURE__ */ bySign('compare', orderingOf);

export const ordClass = /* @__PURE__ */ defineClass('Ord', ['Eq'], [compare, lt, lte, gt, gte, min, max]);

/** A subclass with an Ord of its own is another type, whichever comes first. */
const withinType =
  (given: Implementation): Implementation =>
  (self, other) =>
    ownerOf(self, _compare_)?.id === ownerOf(other, _compare_)?.id ? given(self, other) : mismatch(self, other);

const ordRules = (): ClassRules => ({ guards: { compare: withinType } });

export const Ord: Class<OrdSignatures, Own<Ord, Eq>> = /* @__PURE__ */ publish(
  'Ord',
  false,
  ordClass,
  ordRules,
  deriveOrd,
);

import { aBigInt, sameType } from '../core/checks.js';
import { defineClass, withInstances, type Dictionary, type Given, type MethodSpec } from '../core/class.js';
import { outOfRange, settle } from '../core/errors.js';
import { findMethod } from '../core/lookup.js';
import { fractionalRange, numberArithmetic } from '../numeric/fractional-range.js';
import { ifFinite, wholePartOf } from '../numeric/numbers.js';
import { $BigInt, $Number } from '../realm/intrinsics.js';
import { countSteps, enumerate, type Enumeration, type EnumerationKind } from '../data/enumeration.js';
import type { MaybeKind } from '../data/maybe.js';
import type { Made, Peer } from '../typing/kind.js';
import type { Always, Binary, Methods, Nullary, Signature, StrongMethods, Unary } from '../typing/signature.js';
import { boundedClass, boundedInstances } from './bounded.js';
import { partial } from './shared/safe.js';
import { constant, identity, unary } from './shared/shapes.js';

export interface SteppedRange extends Signature {
  readonly method: {
    <T, U extends Peer<T>>(this: T, next: U, last: Peer<T>): Enumeration<Made<T>>;
    <T, U extends Peer<T>>(this: T, next: U): (last: Peer<T>) => Enumeration<Made<T>>;
  };
  readonly pure: <T extends this['self'], U extends Peer<T>, V extends Peer<T>>(
    first: T,
    next: U,
    last: V,
  ) => Enumeration<Made<T>>;
  readonly instance: (next: this['self']) => (last: this['self']) => Enumeration<this['self']>;
}

export interface EnumSignatures {
  /** `toEnum :: bigint -> a` The value at a position. A RangeError if there is none. */
  toEnum: Nullary<[position: bigint]>;
  /** `safeToEnum :: bigint -> Maybe a` `Just` the value at a position, or `Nothing`. */
  safeToEnum: Nullary<[position: bigint], MaybeKind>;
  /** `fromEnum :: a ~> () -> bigint` The position of the value. */
  fromEnum: Unary<Always<bigint>>;
  /** `succ :: a ~> () -> a` The next value. A RangeError after the last. */
  succ: Unary;
  /** `safeSucc :: a ~> () -> Maybe a` `Just` the next value, or `Nothing`. */
  safeSucc: Unary<MaybeKind>;
  /** `pred :: a ~> () -> a` The previous value. A RangeError before the first. */
  pred: Unary;
  /** `safePred :: a ~> () -> Maybe a` `Just` the previous value, or `Nothing`. */
  safePred: Unary<MaybeKind>;
  /** `enumFrom :: a ~> () -> Enumeration a` The values from this one up: Haskell's `[a ..]`. */
  enumFrom: Unary<EnumerationKind>;
  /** `enumFromThen :: a ~> a -> Enumeration a` The values from this one, in steps set by the next: `[a, b ..]`. */
  enumFromThen: Binary<EnumerationKind>;
  /** `enumFromTo :: a ~> a -> Enumeration a` The values from this one up to a limit: `[a .. c]`. */
  enumFromTo: Binary<EnumerationKind>;
  /**
   * `enumFromThenTo :: a ~> a -> a -> Enumeration a`
   * The values from this one, in steps set by the next, to a limit: `[a, b .. c]`.
   */
  enumFromThenTo: SteppedRange;
}

/** Types whose values come in a sequence. */
export interface Enum extends Methods<EnumSignatures> {}

/** Enum, with `toEnum` on the type representative too. */
export interface StrongEnum extends StrongMethods<EnumSignatures> {}

/** The four range methods, from one function whose `next` and `last` may be missing. */
export const ranges = <T>(range: (first: T, next?: T, last?: T) => unknown) => ({
  enumFrom: (first: T) => range(first),
  enumFromThen: (first: T, next: T) => range(first, next),
  enumFromTo: (first: T, last: T) => range(first, undefined, last),
  enumFromThenTo: range,
});

const positionOf = (own: Dictionary, value: unknown): bigint => aBigInt(own.fromEnum(value), 'fromEnum');

/** The position of the bound that `step` leads to. It is looked up late, so Bounded may be defined after Enum. */
function boundAhead(own: Dictionary, self: unknown, step: bigint): bigint | undefined {
  const bound = findMethod(boundedInstances, boundedClass.methods[step < 0n ? 'minBound' : 'maxBound'], self);
  return bound && positionOf(own, bound(self));
}

const neighbour = (step: bigint): MethodSpec =>
  unary((own) => (self) => {
    const position = positionOf(own, self);
    return position === boundAhead(own, self, step)
      ? outOfRange(`a value other than the ${step < 0n ? 'first' : 'last'}`, self)
      : own.toEnum(self, position + step);
  });

const range = (...takes: MethodSpec['takes']): MethodSpec => ({
  takes,
  derive: (own, name) =>
    ranges((first, next, last) => {
      const start = positionOf(own, first);
      const step = next === undefined ? 1n : positionOf(own, next) - start;
      const end = countSteps(start, step, last === undefined ? boundAhead(own, first, step) : positionOf(own, last));
      return enumerate(first, next, end, (index) => settle(name, own.toEnum(first, start + index * step)));
    })[name as 'enumFromThenTo'],
});

export const enumClass = defineClass('Enum', [], {
  ...partial('toEnum', constant(aBigInt)),
  fromEnum: unary(),
  ...partial('succ', neighbour(1n)),
  ...partial('pred', neighbour(-1n)),
  enumFrom: range(),
  enumFromThen: range(sameType),
  enumFromTo: range(sameType),
  enumFromThenTo: range(sameType, sameType),
});

/** Bounded and Enum, for a type whose values can be counted. The count is read late, as a `data` module can grow. */
export const counted = <T>(count: () => number, valueAt: (index: number) => T, indexOf: (value: T) => number) => ({
  minBound: () => valueAt(0),
  maxBound: () => valueAt(count() - 1),
  toEnum: (_: T, position: bigint) =>
    position >= 0n && position < count()
      ? valueAt($Number(position))
      : outOfRange(`a position from 0 to ${count() - 1}`, position),
  fromEnum: (value: T) => $BigInt(indexOf(value)),
});

const numberEnum = (): Given<number> => ({
  toEnum: (_, position: bigint) => $Number(position),
  safeToEnum: (_, position: bigint) => ifFinite($Number(position)),
  fromEnum: wholePartOf,
  succ: (x) => x + 1,
  pred: (x) => x - 1,
  ...ranges<number>((first, next, last) => {
    const { end, elementAt } = fractionalRange(numberArithmetic, first, next, last);
    return enumerate(first, next, end, elementAt);
  }),
});

export const enumInstances = /* @__PURE__ */ withInstances(enumClass, {
  Number: /* @__PURE__ */ numberEnum(),
  BigInt: { toEnum: (_, position) => position, fromEnum: identity },
  Boolean: /* @__PURE__ */ counted<boolean>(
    () => 2,
    (index) => index === 1,
    $Number,
  ),
});

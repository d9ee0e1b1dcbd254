import { countSteps, enumerate, TAKES_NUMBER } from '../../constructors/enumeration.js';
import type { Enumeration, EnumerationKind } from '../../constructors/enumeration.js';
import type { MaybeKind } from '../../constructors/maybe.js';
import { sameType, type Check } from '../../core/checks.js';
import { defineClass, methodWithDefault, type Method, type TypedDictionary } from '../../core/class.js';
import { throwIfRefused } from '../../core/errors.js';
import { dispatcher } from '../../core/lookup.js';
import { fractionalRange, numberArithmetic } from '../../numeric/fractional-range.js';
import { $Number } from '../../realm/intrinsics.js';
import { defineValue } from '../../realm/properties.js';
import type { Calculated, Peer } from '../../type-level/kind.js';
import type { Always, Binary, Methods, Nullary, Signature, StrongMethods, Unary } from '../../type-level/signature.js';
import { classObject, strongClassObject, type Deriver } from '../../user-instances/class-object.js';
import { assertCountable, methodsByPosition, variantIndexOf } from '../../user-instances/derived/by-position.js';
import { ifFinite, safeMethod } from '../shared/safe.js';
import { boundAhead, fromEnum, positionOf, pred, succ, toEnum } from './enum.positions.js';

export interface SteppedRange extends Signature {
  readonly method: {
    <T, U extends Peer<T>>(this: T, next: U, last: Peer<T>): Enumeration<Calculated<T>>;
    <T, U extends Peer<T>>(this: T, next: U): (last: Peer<T>) => Enumeration<Calculated<T>>;
  };
  readonly pure: <T extends this['self'], U extends Peer<T>, V extends Peer<T>>(
    first: T,
    next: U,
    last: V,
  ) => Enumeration<Calculated<T>>;
  readonly instance: (next: this['self']) => (last: this['self']) => Enumeration<this['self']>;
}

export interface EnumSignatures {
  /**
   * `toEnum :: bigint -> a`
   * Returns the value at a position in the type's sequence. Throws a RangeError if there is none.
   */
  toEnum: Nullary<[position: bigint]>;
  /**
   * `safeToEnum :: bigint -> Maybe a`
   * Returns `Just` the value at a position in the type's sequence, or `Nothing` if there is none.
   */
  safeToEnum: Nullary<[position: bigint], MaybeKind>;
  /** `fromEnum :: a ~> () -> bigint` Returns the position of the value in the type's sequence, as a BigInt. */
  fromEnum: Unary<Always<bigint>>;
  /** `succ :: a ~> () -> a` Returns the next value. Throws a RangeError if this is the last. */
  succ: Unary;
  /** `safeSucc :: a ~> () -> Maybe a` Returns `Just` the next value, or `Nothing` if this is the last. */
  safeSucc: Unary<MaybeKind>;
  /** `pred :: a ~> () -> a` Returns the previous value. Throws a RangeError if this is the first. */
  pred: Unary;
  /** `safePred :: a ~> () -> Maybe a` Returns `Just` the previous value, or `Nothing` if this is the first. */
  safePred: Unary<MaybeKind>;
  /**
   * `enumFrom :: a ~> () -> Enumeration a`
   * Returns a lazy range that counts up from the receiver. A range of Numbers or BigInts never ends, so cut it with
   * `take`. To stop at a limit, use `enumFromTo`, whose Numbers can run half a step past that limit.
   */
  enumFrom: Unary<EnumerationKind>;
  /**
   * `enumFromThen :: a ~> a -> Enumeration a`
   * Returns a lazy range that starts with the receiver, then the argument, and goes on in equal steps. A range of
   * Numbers or BigInts never ends, so cut it with `take`. To stop at a limit, use `enumFromThenTo`, whose Numbers can
   * run half a step past that limit.
   */
  enumFromThen: Binary<EnumerationKind>;
  /**
   * `enumFromTo :: a ~> a -> Enumeration a`
   * Returns a lazy range from the receiver up to and including a limit. Numbers and Ratios can run half a step past the
   * limit, so 1 to 2.5 ends at 3. To never pass the limit, use BigInts, and `map` the range with `Number`.
   */
  enumFromTo: Binary<EnumerationKind>;
  /**
   * `enumFromThenTo :: a ~> a -> a -> Enumeration a`
   * Returns a lazy range from its first two values and a limit. Numbers and Ratios can run half a step past the limit,
   * so 0, 7 and on to 25 ends at 28. To never pass the limit, use BigInts, and `map` the range with `Number`.
   */
  enumFromThenTo: SteppedRange;
}

/** Types whose values come in a sequence, so that they can be counted through. */
export interface Enum extends Methods<EnumSignatures> {}

/** Enum, with `toEnum` on the type representative too. */
export interface StrongEnum extends StrongMethods<EnumSignatures> {}

/** The four range methods, from one function whose `next` and `last` may be missing. */
export const rangeMethods = <T>(range: (first: T, next?: T, last?: T) => unknown) => ({
  enumFrom: (first: T) => range(first),
  enumFromThen: (first: T, next: T) => range(first, next),
  enumFromTo: (first: T, last: T) => range(first, undefined, last),
  enumFromThenTo: range,
});

export const safeToEnum = /* @__PURE__ */ safeMethod('safeToEnum', toEnum, {
  Number: (_, position: bigint) => ifFinite($Number(position)),
});

export const safeSucc = /* @__PURE__ */ safeMethod('safeSucc', succ);

export const safePred = /* @__PURE__ */ safeMethod('safePred', pred);

function numberRange(first: number, next?: number, last?: number): unknown {
  const { end, elementAt } = fractionalRange(numberArithmetic, first, next, last);
  defineValue(elementAt, TAKES_NUMBER, true);
  return enumerate(first, next, end, elementAt);
}

const rangeMethod = (name: keyof ReturnType<typeof rangeMethods>, ...takes: Check[]): Method =>
  methodWithDefault(name, [toEnum, fromEnum], {
    takes,
    forNatives: { Number: rangeMethods(numberRange)[name] },
    derive: (own) =>
      rangeMethods((first, next, last) => {
        const start = positionOf(own, first);
        const step = next === undefined ? 1n : positionOf(own, next) - start;
        const end = countSteps(start, step, last === undefined ? boundAhead(own, first, step) : positionOf(own, last));
        return enumerate(first, next, end, (index) => throwIfRefused(name, own.toEnum(first, start + index * step)));
      })[name],
  });

export const enumFrom = /* @__PURE__ */ rangeMethod('enumFrom');

export const enumFromThen = /* @__PURE__ */ rangeMethod('enumFromThen', sameType);

export const enumFromTo = /* @__PURE__ */ rangeMethod('enumFromTo', sameType);

export const enumFromThenTo = /* @__PURE__ */ rangeMethod('enumFromThenTo', sameType, sameType);

export const enumClass = /* @__PURE__ */ defineClass(
  'Enum',
  [],
  [toEnum, safeToEnum, fromEnum, succ, safeSucc, pred, safePred, enumFrom, enumFromThen, enumFromTo, enumFromThenTo],
);

/** Its open ranges end even without Bounded. */
const deriveEnum: Deriver = (type, cannotDerive) => {
  assertCountable(type, cannotDerive);
  const { minBound, maxBound, ...positions } = methodsByPosition(type);
  const methods: TypedDictionary<unknown> = {
    ...positions,
    enumFrom: (first) => dispatcher(enumFromTo)(first, maxBound()),
    enumFromThen: (first, next) =>
      dispatcher(enumFromThenTo)(first, next, variantIndexOf(next) < variantIndexOf(first) ? minBound() : maxBound()),
  };
  return { methods };
};

export const Enum = /* @__PURE__ */ classObject<EnumSignatures, Enum>(enumClass, { deriver: deriveEnum });

export const StrongEnum = /* @__PURE__ */ strongClassObject<EnumSignatures, StrongEnum>(enumClass, {
  deriver: deriveEnum,
});

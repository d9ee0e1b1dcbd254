import type { Maybe, MaybeKind } from '../../constructors/maybe.js';
import { Pair } from '../../constructors/pair.js';
import { defineClass, type Method, type MethodSpec } from '../../core/class.js';
import { dispatcher } from '../../core/lookup.js';
import { flooredQuotient, modulus, remainder, truncatedQuotient } from '../../numeric/number-division.js';
import type { Kind } from '../../type-level/kind.js';
import type { Always, Binary, Methods, Own, Unary } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import type { Enum } from '../counting/enum.js';
import { andThen } from '../shared/method-helpers.js';
import { safeMethod } from '../shared/safe.js';
import { div, divisionMethod, divTo, floorOf, isTooHigh, mod, modTo, modulusOf, quot } from './integral.division.js';
import {
  flippedDivision,
  quotTo,
  rem,
  remTo,
  replaceableOnNumber,
  toBigInt,
  type QuotientAndRest,
} from './integral.division.js';
import { fromBigInt, minus, plus } from './num.js';
import type { Real } from './real.js';

export interface Both extends Kind {
  readonly type: Pair<this['element'], this['element']>;
}

export interface MaybeBoth extends Kind {
  readonly type: Maybe<Pair<this['element'], this['element']>>;
}

export interface IntegralSignatures {
  /**
   * `quot :: a ~> a -> a`
   * Divides, and rounds toward zero. Throws a RangeError for a zero divisor, NaN or an infinity.
   */
  quot: Binary;
  /**
   * `safeQuot :: a ~> a -> Maybe a`
   * Returns `Just` the result of `quot`, or `Nothing` where that would throw a RangeError.
   */
  safeQuot: Binary<MaybeKind>;
  /** `quotTo :: a ~> a -> a` Like `quot`, but it divides the argument by the receiver. */
  quotTo: Binary;
  /** `safeQuotTo :: a ~> a -> Maybe a` Like `safeQuot`, but it divides the argument by the receiver. */
  safeQuotTo: Binary<MaybeKind>;
  /**
   * `rem :: a ~> a -> a`
   * Returns the remainder of `quot`, which has the sign of the receiver, as with `%`. Throws a RangeError for a zero
   * divisor, NaN or an infinity.
   */
  rem: Binary;
  /**
   * `safeRem :: a ~> a -> Maybe a`
   * Returns `Just` the result of `rem`, or `Nothing` where that would throw a RangeError.
   */
  safeRem: Binary<MaybeKind>;
  /** `remTo :: a ~> a -> a` Like `rem`, but it divides the argument by the receiver. */
  remTo: Binary;
  /** `safeRemTo :: a ~> a -> Maybe a` Like `safeRem`, but it divides the argument by the receiver. */
  safeRemTo: Binary<MaybeKind>;
  /** `div :: a ~> a -> a` Divides, and rounds down. Throws a RangeError for a zero divisor, NaN or an infinity. */
  div: Binary;
  /**
   * `safeDiv :: a ~> a -> Maybe a`
   * Returns `Just` the result of `div`, or `Nothing` where that would throw a RangeError.
   */
  safeDiv: Binary<MaybeKind>;
  /** `divTo :: a ~> a -> a` Like `div`, but it divides the argument by the receiver. */
  divTo: Binary;
  /** `safeDivTo :: a ~> a -> Maybe a` Like `safeDiv`, but it divides the argument by the receiver. */
  safeDivTo: Binary<MaybeKind>;
  /**
   * `mod :: a ~> a -> a`
   * Returns the remainder of `div`. Unlike `%`, it has the sign of the divisor. Throws a RangeError for a zero divisor,
   * NaN or an infinity.
   */
  mod: Binary;
  /**
   * `safeMod :: a ~> a -> Maybe a`
   * Returns `Just` the result of `mod`, or `Nothing` where that would throw a RangeError.
   */
  safeMod: Binary<MaybeKind>;
  /** `modTo :: a ~> a -> a` Like `mod`, but it divides the argument by the receiver. */
  modTo: Binary;
  /** `safeModTo :: a ~> a -> Maybe a` Like `safeMod`, but it divides the argument by the receiver. */
  safeModTo: Binary<MaybeKind>;
  /** `quotRem :: a ~> a -> Pair a a` Returns the results of `quot` and `rem` in a Pair, as `fst` and `snd`. */
  quotRem: Binary<Both>;
  /**
   * `safeQuotRem :: a ~> a -> Maybe (Pair a a)`
   * Returns `Just` the result of `quotRem`, or `Nothing` where that would throw a RangeError.
   */
  safeQuotRem: Binary<MaybeBoth>;
  /** `quotRemTo :: a ~> a -> Pair a a` Like `quotRem`, but it divides the argument by the receiver. */
  quotRemTo: Binary<Both>;
  /** `safeQuotRemTo :: a ~> a -> Maybe (Pair a a)` Like `safeQuotRem`, but it divides the argument by the receiver. */
  safeQuotRemTo: Binary<MaybeBoth>;
  /** `divMod :: a ~> a -> Pair a a` Returns the results of `div` and `mod` in a Pair, as `fst` and `snd`. */
  divMod: Binary<Both>;
  /**
   * `safeDivMod :: a ~> a -> Maybe (Pair a a)`
   * Returns `Just` the result of `divMod`, or `Nothing` where that would throw a RangeError.
   */
  safeDivMod: Binary<MaybeBoth>;
  /** `divModTo :: a ~> a -> Pair a a` Like `divMod`, but it divides the argument by the receiver. */
  divModTo: Binary<Both>;
  /** `safeDivModTo :: a ~> a -> Maybe (Pair a a)` Like `safeDivMod`, but it divides the argument by the receiver. */
  safeDivModTo: Binary<MaybeBoth>;
  /**
   * `toBigInt :: a ~> () -> bigint`
   * Converts the value to a BigInt. Throws a RangeError for a Number that is not whole.
   */
  toBigInt: Unary<Always<bigint>>;
}

/** Numeric types that divide into a whole quotient and a remainder. */
export interface Integral extends Real, Enum, Methods<IntegralSignatures> {}

const fromQuotRem: MethodSpec['derive'] = (own, name) =>
  andThen(own.quotRem, (parts: QuotientAndRest, _, divisor) => {
    if (!isTooHigh(own.toBigInt(parts.snd), own.toBigInt(divisor))) return parts;
    const one = dispatcher(fromBigInt, name)(divisor, 1n);
    return Pair(dispatcher(minus, name)(parts.fst, one))(dispatcher(plus, name)(parts.snd, divisor));
  });

const safeDivision = (name: string, original: Method): Method => replaceableOnNumber(safeMethod(name, original));

export const quotRem = /* @__PURE__ */ divisionMethod(
  'quotRem',
  (a, b) => Pair(a / b)(a % b),
  (a, b) => Pair(truncatedQuotient(a, b))(remainder(a, b)),
);
export const safeQuotRem = /* @__PURE__ */ safeDivision('safeQuotRem', quotRem);
export const quotRemTo = /* @__PURE__ */ flippedDivision('quotRemTo', quotRem);
export const safeQuotRemTo = /* @__PURE__ */ flippedDivision('safeQuotRemTo', safeQuotRem);

export const safeQuot = /* @__PURE__ */ safeDivision('safeQuot', quot);
export const safeQuotTo = /* @__PURE__ */ flippedDivision('safeQuotTo', safeQuot);

export const safeRem = /* @__PURE__ */ safeDivision('safeRem', rem);
export const safeRemTo = /* @__PURE__ */ flippedDivision('safeRemTo', safeRem);

export const divMod = /* @__PURE__ */ divisionMethod(
  'divMod',
  (a, b) => Pair(floorOf(a, b))(modulusOf(a, b)),
  (a, b) => Pair(flooredQuotient(a, b))(modulus(a, b)),
  fromQuotRem,
);
export const safeDivMod = /* @__PURE__ */ safeDivision('safeDivMod', divMod);
export const divModTo = /* @__PURE__ */ flippedDivision('divModTo', divMod);
export const safeDivModTo = /* @__PURE__ */ flippedDivision('safeDivModTo', safeDivMod);

export const safeDiv = /* @__PURE__ */ safeDivision('safeDiv', div);
export const safeDivTo = /* @__PURE__ */ flippedDivision('safeDivTo', safeDiv);

export const safeMod = /* @__PURE__ */ safeDivision('safeMod', mod);
export const safeModTo = /* @__PURE__ */ flippedDivision('safeModTo', safeMod);

export const integralClass = /* @__PURE__ */ defineClass(
  'Integral',
  ['Real', 'Enum'],
  [
    quotRem,
    safeQuotRem,
    quotRemTo,
    safeQuotRemTo,
    quot,
    safeQuot,
    quotTo,
    safeQuotTo,
    rem,
    safeRem,
    remTo,
    safeRemTo,
    divMod,
    safeDivMod,
    divModTo,
    safeDivModTo,
    div,
    safeDiv,
    divTo,
    safeDivTo,
    mod,
    safeMod,
    modTo,
    safeModTo,
    toBigInt,
  ],
);

export const Integral = /* @__PURE__ */ classObject<IntegralSignatures, Own<Integral, Real & Enum>>(integralClass);

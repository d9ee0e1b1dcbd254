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
  /** `quot :: a ~> a -> a` The quotient, rounded toward zero. A RangeError on a zero divisor. */
  quot: Binary;
  /** `safeQuot :: a ~> a -> Maybe a` `Just` the result of `quot`, or `Nothing` on a zero divisor. */
  safeQuot: Binary<MaybeKind>;
  /** `quotTo :: a ~> a -> a` `quot`, with the receiver as divisor. */
  quotTo: Binary;
  /** `safeQuotTo :: a ~> a -> Maybe a` `safeQuot`, with the receiver as divisor. */
  safeQuotTo: Binary<MaybeKind>;
  /** `rem :: a ~> a -> a` The remainder of `quot`, with the sign of the dividend. A RangeError on a zero divisor. */
  rem: Binary;
  /** `safeRem :: a ~> a -> Maybe a` `Just` the result of `rem`, or `Nothing` on a zero divisor. */
  safeRem: Binary<MaybeKind>;
  /** `remTo :: a ~> a -> a` `rem`, with the receiver as divisor. */
  remTo: Binary;
  /** `safeRemTo :: a ~> a -> Maybe a` `safeRem`, with the receiver as divisor. */
  safeRemTo: Binary<MaybeKind>;
  /** `div :: a ~> a -> a` The quotient, rounded down. A RangeError on a zero divisor. */
  div: Binary;
  /** `safeDiv :: a ~> a -> Maybe a` `Just` the result of `div`, or `Nothing` on a zero divisor. */
  safeDiv: Binary<MaybeKind>;
  /** `divTo :: a ~> a -> a` `div`, with the receiver as divisor. */
  divTo: Binary;
  /** `safeDivTo :: a ~> a -> Maybe a` `safeDiv`, with the receiver as divisor. */
  safeDivTo: Binary<MaybeKind>;
  /** `mod :: a ~> a -> a` The remainder of `div`, with the sign of the divisor. A RangeError on a zero divisor. */
  mod: Binary;
  /** `safeMod :: a ~> a -> Maybe a` `Just` the result of `mod`, or `Nothing` on a zero divisor. */
  safeMod: Binary<MaybeKind>;
  /** `modTo :: a ~> a -> a` `mod`, with the receiver as divisor. */
  modTo: Binary;
  /** `safeModTo :: a ~> a -> Maybe a` `safeMod`, with the receiver as divisor. */
  safeModTo: Binary<MaybeKind>;
  /** `quotRem :: a ~> a -> Pair a a` `quot` and `rem` together. A RangeError on a zero divisor. */
  quotRem: Binary<Both>;
  /** `safeQuotRem :: a ~> a -> Maybe (Pair a a)` `Just` the result of `quotRem`, or `Nothing` on a zero divisor. */
  safeQuotRem: Binary<MaybeBoth>;
  /** `quotRemTo :: a ~> a -> Pair a a` `quotRem`, with the receiver as divisor. */
  quotRemTo: Binary<Both>;
  /** `safeQuotRemTo :: a ~> a -> Maybe (Pair a a)` `safeQuotRem`, with the receiver as divisor. */
  safeQuotRemTo: Binary<MaybeBoth>;
  /** `divMod :: a ~> a -> Pair a a` `div` and `mod` together. A RangeError on a zero divisor. */
  divMod: Binary<Both>;
  /** `safeDivMod :: a ~> a -> Maybe (Pair a a)` `Just` the result of `divMod`, or `Nothing` on a zero divisor. */
  safeDivMod: Binary<MaybeBoth>;
  /** `divModTo :: a ~> a -> Pair a a` `divMod`, with the receiver as divisor. */
  divModTo: Binary<Both>;
  /** `safeDivModTo :: a ~> a -> Maybe (Pair a a)` `safeDivMod`, with the receiver as divisor. */
  safeDivModTo: Binary<MaybeBoth>;
  /** `toBigInt :: a ~> () -> bigint` The value as a BigInt. A RangeError for a Number that is not whole. */
  toBigInt: Unary<Always<bigint>>;
}

/** Whole numbers, with division and remainder. */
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

// Each method as a function that takes its receiver first, and that needs nothing installed.
import {
  altClass,
  applyClass,
  boundedClass,
  categoryClass,
  chainClass,
  enumClass,
  eqClass,
  floatingClass,
  foldableClass,
  fractionalClass,
  functionOf,
  functorClass,
  indexedClass,
  integralClass,
  monoidClass,
  numClass,
  ordClass,
  plusClass,
  pointedClass,
  realClass,
  realFracClass,
  semigroupClass,
  semigroupoidClass,
  showClass,
  traversableClass,
} from '../kernel-chunk.js';
import type { Pure } from './pure-types.js';

// Eq

/** Whether the two are equal. Values of different types never are. */
export const equals: Pure<'equals'> = /* @__PURE__ */ functionOf(eqClass, 'equals');

/** The negation of `equals`. */
export const notEquals: Pure<'notEquals'> = /* @__PURE__ */ functionOf(eqClass, 'notEquals');

// Ord

/** `LT`, `EQ` or `GT`, as the first sorts before, with or after the second. */
export const compare: Pure<'compare'> = /* @__PURE__ */ functionOf(ordClass, 'compare');

/** Whether the first sorts before the second. */
export const lt: Pure<'lt'> = /* @__PURE__ */ functionOf(ordClass, 'lt');

/** Whether the first sorts before or with the second. */
export const lte: Pure<'lte'> = /* @__PURE__ */ functionOf(ordClass, 'lte');

/** Whether the first sorts after the second. */
export const gt: Pure<'gt'> = /* @__PURE__ */ functionOf(ordClass, 'gt');

/** Whether the first sorts after or with the second. */
export const gte: Pure<'gte'> = /* @__PURE__ */ functionOf(ordClass, 'gte');

/** The lesser of the two, or the first on a tie. */
export const min: Pure<'min'> = /* @__PURE__ */ functionOf(ordClass, 'min');

/** The greater of the two, or the second on a tie. */
export const max: Pure<'max'> = /* @__PURE__ */ functionOf(ordClass, 'max');

// Show

/** JavaScript source for the value. */
export const show: Pure<'show'> = /* @__PURE__ */ functionOf(showClass, 'show');

// Bounded

/** The least value of the type. */
export const minBound: Pure<'minBound'> = /* @__PURE__ */ functionOf(boundedClass, 'minBound');

/** The greatest value of the type. */
export const maxBound: Pure<'maxBound'> = /* @__PURE__ */ functionOf(boundedClass, 'maxBound');

// Enum

/** The value at a position. A RangeError if there is none. */
export const toEnum: Pure<'toEnum'> = /* @__PURE__ */ functionOf(enumClass, 'toEnum');

/** `Just` the value at a position, or `Nothing`. */
export const safeToEnum: Pure<'safeToEnum'> = /* @__PURE__ */ functionOf(enumClass, 'safeToEnum');

/** The position of the value. */
export const fromEnum: Pure<'fromEnum'> = /* @__PURE__ */ functionOf(enumClass, 'fromEnum');

/** The next value. A RangeError after the last. */
export const succ: Pure<'succ'> = /* @__PURE__ */ functionOf(enumClass, 'succ');

/** `Just` the next value, or `Nothing`. */
export const safeSucc: Pure<'safeSucc'> = /* @__PURE__ */ functionOf(enumClass, 'safeSucc');

/** The previous value. A RangeError before the first. */
export const pred: Pure<'pred'> = /* @__PURE__ */ functionOf(enumClass, 'pred');

/** `Just` the previous value, or `Nothing`. */
export const safePred: Pure<'safePred'> = /* @__PURE__ */ functionOf(enumClass, 'safePred');

/** The values from the first up: Haskell's `[a ..]`. */
export const enumFrom: Pure<'enumFrom'> = /* @__PURE__ */ functionOf(enumClass, 'enumFrom');

/** The values from the first, in steps set by the next: `[a, b ..]`. */
export const enumFromThen: Pure<'enumFromThen'> = /* @__PURE__ */ functionOf(enumClass, 'enumFromThen');

/** The values from the first up to a limit: `[a .. c]`. */
export const enumFromTo: Pure<'enumFromTo'> = /* @__PURE__ */ functionOf(enumClass, 'enumFromTo');

/** The values from the first, in steps set by the next, to a limit: `[a, b .. c]`. */
export const enumFromThenTo: Pure<'enumFromThenTo'> = /* @__PURE__ */ functionOf(enumClass, 'enumFromThenTo');

// Semigroup

/** The first followed by the second. */
export const append: Pure<'append'> = /* @__PURE__ */ functionOf(semigroupClass, 'append');

/** The second followed by the first. */
export const appendTo: Pure<'appendTo'> = /* @__PURE__ */ functionOf(semigroupClass, 'appendTo');

// Monoid

/** The value that `append` leaves no trace of. */
export const empty: Pure<'empty'> = /* @__PURE__ */ functionOf(monoidClass, 'empty');

// Semigroupoid

/** Runs the first, then the second. */
export const compose: Pure<'compose'> = /* @__PURE__ */ functionOf(semigroupoidClass, 'compose');

/** Runs the second, then the first. */
export const composeTo: Pure<'composeTo'> = /* @__PURE__ */ functionOf(semigroupoidClass, 'composeTo');

// Category

/** The value that `compose` leaves no trace of. */
export const id: Pure<'id'> = /* @__PURE__ */ functionOf(categoryClass, 'id');

// Functor

/** Applies a function to each element. */
export const map: Pure<'map'> = /* @__PURE__ */ functionOf(functorClass, 'map');

/** Puts one value in place of each element. */
export const replace: Pure<'replace'> = /* @__PURE__ */ functionOf(functorClass, 'replace');

// Pointed

/** The simplest container of a value. */
export const pure: Pure<'pure'> = /* @__PURE__ */ functionOf(pointedClass, 'pure');

// Apply

/** Applies the second's functions to the first's values. */
export const ap: Pure<'ap'> = /* @__PURE__ */ functionOf(applyClass, 'ap');

/** Applies the first's functions to the second's values. */
export const apTo: Pure<'apTo'> = /* @__PURE__ */ functionOf(applyClass, 'apTo');

/** Combines both, and keeps the second's values: Haskell's `*>`. */
export const keep: Pure<'keep'> = /* @__PURE__ */ functionOf(applyClass, 'keep');

/** Combines both, and discards the second's values: Haskell's `<*`. */
export const discard: Pure<'discard'> = /* @__PURE__ */ functionOf(applyClass, 'discard');

// Chain

/** Maps each element to a container, and flattens the result. */
export const chain: Pure<'chain'> = /* @__PURE__ */ functionOf(chainClass, 'chain');

/** Flattens one level. */
export const join: Pure<'join'> = /* @__PURE__ */ functionOf(chainClass, 'join');

// Alt

/** A choice between the two, with the first preferred. */
export const alt: Pure<'alt'> = /* @__PURE__ */ functionOf(altClass, 'alt');

/** A choice between the two, with the second preferred. */
export const altTo: Pure<'altTo'> = /* @__PURE__ */ functionOf(altClass, 'altTo');

// Plus

/** The value that `alt` leaves no trace of. */
export const zero: Pure<'zero'> = /* @__PURE__ */ functionOf(plusClass, 'zero');

// Foldable

/** Folds from the left, with a curried function and a start. */
export const foldl: Pure<'foldl'> = /* @__PURE__ */ functionOf(foldableClass, 'foldl');

/** Folds from the right, with a curried function and a start. */
export const foldr: Pure<'foldr'> = /* @__PURE__ */ functionOf(foldableClass, 'foldr');

/** Maps each element into a Monoid, and appends the results. */
export const foldMap: Pure<'foldMap'> = /* @__PURE__ */ functionOf(foldableClass, 'foldMap');

/** The elements, in a new array. */
export const toArray: Pure<'toArray'> = /* @__PURE__ */ functionOf(foldableClass, 'toArray');

// Traversable

/** Maps each element into an Applicative, and gathers the results in it. */
export const traverse: Pure<'traverse'> = /* @__PURE__ */ functionOf(traversableClass, 'traverse');

/** Turns a container of Applicative values inside out. */
export const sequence: Pure<'sequence'> = /* @__PURE__ */ functionOf(traversableClass, 'sequence');

// Indexed

/** The element at an index. A RangeError if there is none. */
export const at: Pure<'at'> = /* @__PURE__ */ functionOf(indexedClass, 'at');

/** `Just` the element at an index, or `Nothing`. */
export const safeAt: Pure<'safeAt'> = /* @__PURE__ */ functionOf(indexedClass, 'safeAt');

/** The number of elements. A RangeError if there is no end. */
export const size: Pure<'size'> = /* @__PURE__ */ functionOf(indexedClass, 'size');

/** `Just` the number of elements, or `Nothing` if there is no end. */
export const safeSize: Pure<'safeSize'> = /* @__PURE__ */ functionOf(indexedClass, 'safeSize');

// Num

/** The sum. */
export const plus: Pure<'plus'> = /* @__PURE__ */ functionOf(numClass, 'plus');

/** The first less the second. */
export const minus: Pure<'minus'> = /* @__PURE__ */ functionOf(numClass, 'minus');

/** The second less the first. */
export const minusTo: Pure<'minusTo'> = /* @__PURE__ */ functionOf(numClass, 'minusTo');

/** The product. */
export const times: Pure<'times'> = /* @__PURE__ */ functionOf(numClass, 'times');

/** The value with its sign flipped. */
export const negate: Pure<'negate'> = /* @__PURE__ */ functionOf(numClass, 'negate');

/** The absolute value. */
export const abs: Pure<'abs'> = /* @__PURE__ */ functionOf(numClass, 'abs');

/** The sign, as -1, 0 or 1 of the same type. */
export const signum: Pure<'signum'> = /* @__PURE__ */ functionOf(numClass, 'signum');

/** A BigInt, converted to the type. */
export const fromBigInt: Pure<'fromBigInt'> = /* @__PURE__ */ functionOf(numClass, 'fromBigInt');

// Real

/** The value as a fraction. For a Number, the simplest one that converts back to it. */
export const toRational: Pure<'toRational'> = /* @__PURE__ */ functionOf(realClass, 'toRational');

// Integral

/** The quotient, rounded toward zero. A RangeError on a zero divisor. */
export const quot: Pure<'quot'> = /* @__PURE__ */ functionOf(integralClass, 'quot');

/** `Just` the result of `quot`, or `Nothing` on a zero divisor. */
export const safeQuot: Pure<'safeQuot'> = /* @__PURE__ */ functionOf(integralClass, 'safeQuot');

/** `quot`, with the first as divisor. */
export const quotTo: Pure<'quotTo'> = /* @__PURE__ */ functionOf(integralClass, 'quotTo');

/** `safeQuot`, with the first as divisor. */
export const safeQuotTo: Pure<'safeQuotTo'> = /* @__PURE__ */ functionOf(integralClass, 'safeQuotTo');

/** The remainder of `quot`, with the sign of the dividend. A RangeError on a zero divisor. */
export const rem: Pure<'rem'> = /* @__PURE__ */ functionOf(integralClass, 'rem');

/** `Just` the result of `rem`, or `Nothing` on a zero divisor. */
export const safeRem: Pure<'safeRem'> = /* @__PURE__ */ functionOf(integralClass, 'safeRem');

/** `rem`, with the first as divisor. */
export const remTo: Pure<'remTo'> = /* @__PURE__ */ functionOf(integralClass, 'remTo');

/** `safeRem`, with the first as divisor. */
export const safeRemTo: Pure<'safeRemTo'> = /* @__PURE__ */ functionOf(integralClass, 'safeRemTo');

/** The quotient, rounded down. A RangeError on a zero divisor. */
export const div: Pure<'div'> = /* @__PURE__ */ functionOf(integralClass, 'div');

/** `Just` the result of `div`, or `Nothing` on a zero divisor. */
export const safeDiv: Pure<'safeDiv'> = /* @__PURE__ */ functionOf(integralClass, 'safeDiv');

/** `div`, with the first as divisor. */
export const divTo: Pure<'divTo'> = /* @__PURE__ */ functionOf(integralClass, 'divTo');

/** `safeDiv`, with the first as divisor. */
export const safeDivTo: Pure<'safeDivTo'> = /* @__PURE__ */ functionOf(integralClass, 'safeDivTo');

/** The remainder of `div`, with the sign of the divisor. A RangeError on a zero divisor. */
export const mod: Pure<'mod'> = /* @__PURE__ */ functionOf(integralClass, 'mod');

/** `Just` the result of `mod`, or `Nothing` on a zero divisor. */
export const safeMod: Pure<'safeMod'> = /* @__PURE__ */ functionOf(integralClass, 'safeMod');

/** `mod`, with the first as divisor. */
export const modTo: Pure<'modTo'> = /* @__PURE__ */ functionOf(integralClass, 'modTo');

/** `safeMod`, with the first as divisor. */
export const safeModTo: Pure<'safeModTo'> = /* @__PURE__ */ functionOf(integralClass, 'safeModTo');

/** `quot` and `rem` together. A RangeError on a zero divisor. */
export const quotRem: Pure<'quotRem'> = /* @__PURE__ */ functionOf(integralClass, 'quotRem');

/** `Just` the result of `quotRem`, or `Nothing` on a zero divisor. */
export const safeQuotRem: Pure<'safeQuotRem'> = /* @__PURE__ */ functionOf(integralClass, 'safeQuotRem');

/** `quotRem`, with the first as divisor. */
export const quotRemTo: Pure<'quotRemTo'> = /* @__PURE__ */ functionOf(integralClass, 'quotRemTo');

/** `safeQuotRem`, with the first as divisor. */
export const safeQuotRemTo: Pure<'safeQuotRemTo'> = /* @__PURE__ */ functionOf(integralClass, 'safeQuotRemTo');

/** `div` and `mod` together. A RangeError on a zero divisor. */
export const divMod: Pure<'divMod'> = /* @__PURE__ */ functionOf(integralClass, 'divMod');

/** `Just` the result of `divMod`, or `Nothing` on a zero divisor. */
export const safeDivMod: Pure<'safeDivMod'> = /* @__PURE__ */ functionOf(integralClass, 'safeDivMod');

/** `divMod`, with the first as divisor. */
export const divModTo: Pure<'divModTo'> = /* @__PURE__ */ functionOf(integralClass, 'divModTo');

/** `safeDivMod`, with the first as divisor. */
export const safeDivModTo: Pure<'safeDivModTo'> = /* @__PURE__ */ functionOf(integralClass, 'safeDivModTo');

/** The value as a BigInt. */
export const toBigInt: Pure<'toBigInt'> = /* @__PURE__ */ functionOf(integralClass, 'toBigInt');

// Fractional

/** One divided by the value. */
export const recip: Pure<'recip'> = /* @__PURE__ */ functionOf(fractionalClass, 'recip');

/** `Just` one divided by the value, or `Nothing` for zero. */
export const safeRecip: Pure<'safeRecip'> = /* @__PURE__ */ functionOf(fractionalClass, 'safeRecip');

/** The first divided by the second. */
export const dividedBy: Pure<'dividedBy'> = /* @__PURE__ */ functionOf(fractionalClass, 'dividedBy');

/** `Just` the first divided by the second, or `Nothing` on a zero divisor. */
export const safeDividedBy: Pure<'safeDividedBy'> = /* @__PURE__ */ functionOf(fractionalClass, 'safeDividedBy');

/** The second divided by the first. */
export const dividing: Pure<'dividing'> = /* @__PURE__ */ functionOf(fractionalClass, 'dividing');

/** `Just` the second divided by the first, or `Nothing` on a zero divisor. */
export const safeDividing: Pure<'safeDividing'> = /* @__PURE__ */ functionOf(fractionalClass, 'safeDividing');

/** A Rational, converted to the type. A Number is correctly rounded. */
export const fromRational: Pure<'fromRational'> = /* @__PURE__ */ functionOf(fractionalClass, 'fromRational');

/** `Just` a Rational converted to the type, or `Nothing` if it does not fit. */
export const safeFromRational: Pure<'safeFromRational'> = /* @__PURE__ */ functionOf(
  fractionalClass,
  'safeFromRational',
);

// RealFrac

/** The whole part and the rest, both with the sign of the value. */
export const properFraction: Pure<'properFraction'> = /* @__PURE__ */ functionOf(realFracClass, 'properFraction');

/** Rounds toward zero. */
export const truncate: Pure<'truncate'> = /* @__PURE__ */ functionOf(realFracClass, 'truncate');

/** Rounds to the nearest whole number, and a half to the even one. */
export const round: Pure<'round'> = /* @__PURE__ */ functionOf(realFracClass, 'round');

/** Rounds up. */
export const ceiling: Pure<'ceiling'> = /* @__PURE__ */ functionOf(realFracClass, 'ceiling');

/** Rounds down. */
export const floor: Pure<'floor'> = /* @__PURE__ */ functionOf(realFracClass, 'floor');

// Floating

/** The number π. */
export const pi: Pure<'pi'> = /* @__PURE__ */ functionOf(floatingClass, 'pi');

/** The number e, raised to the value. */
export const exp: Pure<'exp'> = /* @__PURE__ */ functionOf(floatingClass, 'exp');

/** The natural logarithm. */
export const log: Pure<'log'> = /* @__PURE__ */ functionOf(floatingClass, 'log');

/** The square root. */
export const sqrt: Pure<'sqrt'> = /* @__PURE__ */ functionOf(floatingClass, 'sqrt');

/** The first raised to the second. */
export const antilog: Pure<'antilog'> = /* @__PURE__ */ functionOf(floatingClass, 'antilog');

/** The second raised to the first. */
export const antilogTo: Pure<'antilogTo'> = /* @__PURE__ */ functionOf(floatingClass, 'antilogTo');

/** The logarithm of the second, with the first as base. */
export const logBase: Pure<'logBase'> = /* @__PURE__ */ functionOf(floatingClass, 'logBase');

/** The logarithm of the first, with the second as base. */
export const logBaseTo: Pure<'logBaseTo'> = /* @__PURE__ */ functionOf(floatingClass, 'logBaseTo');

/** The sine of an angle in radians. */
export const sin: Pure<'sin'> = /* @__PURE__ */ functionOf(floatingClass, 'sin');

/** The cosine of an angle in radians. */
export const cos: Pure<'cos'> = /* @__PURE__ */ functionOf(floatingClass, 'cos');

/** The tangent of an angle in radians. */
export const tan: Pure<'tan'> = /* @__PURE__ */ functionOf(floatingClass, 'tan');

/** The inverse sine, in radians. */
export const asin: Pure<'asin'> = /* @__PURE__ */ functionOf(floatingClass, 'asin');

/** The inverse cosine, in radians. */
export const acos: Pure<'acos'> = /* @__PURE__ */ functionOf(floatingClass, 'acos');

/** The inverse tangent, in radians. */
export const atan: Pure<'atan'> = /* @__PURE__ */ functionOf(floatingClass, 'atan');

/** The hyperbolic sine. */
export const sinh: Pure<'sinh'> = /* @__PURE__ */ functionOf(floatingClass, 'sinh');

/** The hyperbolic cosine. */
export const cosh: Pure<'cosh'> = /* @__PURE__ */ functionOf(floatingClass, 'cosh');

/** The hyperbolic tangent. */
export const tanh: Pure<'tanh'> = /* @__PURE__ */ functionOf(floatingClass, 'tanh');

/** The inverse hyperbolic sine. */
export const asinh: Pure<'asinh'> = /* @__PURE__ */ functionOf(floatingClass, 'asinh');

/** The inverse hyperbolic cosine. */
export const acosh: Pure<'acosh'> = /* @__PURE__ */ functionOf(floatingClass, 'acosh');

/** The inverse hyperbolic tangent. */
export const atanh: Pure<'atanh'> = /* @__PURE__ */ functionOf(floatingClass, 'atanh');

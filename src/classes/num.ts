import { aBigInt } from '../core/checks.js';
import { defineClass, withInstances } from '../core/class.js';
import { abs, signum } from '../numeric/integers.js';
import { $Number } from '../realm/intrinsics.js';
import type { Binary, Methods, Nullary, StrongMethods, Unary } from '../typing/signature.js';
import { binary, constant, flipped, unary } from './shared/shapes.js';

export interface NumSignatures {
  /** `plus :: a ~> a -> a` The sum. */
  plus: Binary;
  /** `minus :: a ~> a -> a` The receiver less the argument. */
  minus: Binary;
  /** `minusTo :: a ~> a -> a` The argument less the receiver. */
  minusTo: Binary;
  /** `times :: a ~> a -> a` The product. */
  times: Binary;
  /** `negate :: a ~> () -> a` The value with its sign flipped. */
  negate: Unary;
  /** `abs :: a ~> () -> a` The absolute value. */
  abs: Unary;
  /** `signum :: a ~> () -> a` The sign, as -1, 0 or 1 of the same type. */
  signum: Unary;
  /** `fromBigInt :: bigint -> a` A BigInt, converted to the type. */
  fromBigInt: Nullary<[n: bigint]>;
}

/** Types that can be added, subtracted and multiplied. */
export interface Num extends Methods<NumSignatures> {}

/** Num, with `fromBigInt` on the type representative too. */
export interface StrongNum extends StrongMethods<NumSignatures> {}

export const numClass = defineClass('Num', [], {
  plus: binary(),
  minus: binary(),
  minusTo: flipped('minus'),
  times: binary(),
  negate: unary(
    ({ minus, fromBigInt }) =>
      (self) =>
        minus(fromBigInt(self, 0n), self),
  ),
  abs: unary(),
  signum: unary(),
  fromBigInt: constant(aBigInt),
});

// The operators are written for each type, as an engine is fastest at one that has seen one type.
export const numInstances = /* @__PURE__ */ withInstances(numClass, {
  Number: {
    plus: (a: number, b: number) => a + b,
    minus: (a: number, b: number) => a - b,
    times: (a: number, b: number) => a * b,
    negate: (x: number) => -x,
    abs: Math.abs,
    signum: Math.sign,
    fromBigInt: (_, n) => $Number(n),
  },
  BigInt: {
    plus: (a: bigint, b: bigint) => a + b,
    minus: (a: bigint, b: bigint) => a - b,
    times: (a: bigint, b: bigint) => a * b,
    abs,
    signum,
    fromBigInt: (_, n) => n,
  },
});

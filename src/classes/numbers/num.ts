import { aBigInt } from '../../core/checks.js';
import { createMethod, defineClass } from '../../core/class.js';
import * as integers from '../../numeric/integers.js';
import { $Number } from '../../realm/intrinsics.js';
import type { Binary, Methods, Nullary, StrongMethods, Unary } from '../../type-level/signature.js';
import { classObject, strongClassObject } from '../../user-instances/class-object.js';
import { flippedMethod, OPERAND } from '../shared/method-helpers.js';

export interface NumSignatures {
  /** `plus :: a ~> a -> a` Adds two values. */
  plus: Binary;
  /** `minus :: a ~> a -> a` Subtracts the argument from the receiver. */
  minus: Binary;
  /** `minusTo :: a ~> a -> a` Subtracts the receiver from the argument. */
  minusTo: Binary;
  /** `times :: a ~> a -> a` Multiplies two values. */
  times: Binary;
  /** `negate :: a ~> () -> a` Returns the value with the opposite sign. */
  negate: Unary;
  /** `abs :: a ~> () -> a` Returns the absolute value. */
  abs: Unary;
  /** `signum :: a ~> () -> a` Returns the sign as -1, 0 or 1, in the same type. */
  signum: Unary;
  /** `fromBigInt :: bigint -> a` Converts a BigInt to the type. */
  fromBigInt: Nullary<[n: bigint]>;
}

/** Types that can be added, subtracted and multiplied. */
export interface Num extends Methods<NumSignatures> {}

/** Num, with `fromBigInt` on the type representative too. */
export interface StrongNum extends StrongMethods<NumSignatures> {}

// The operators are written for each type, as an engine is fastest at one that has seen one type.
export const plus = /* @__PURE__ */ createMethod('Num', 'plus', {
  takes: OPERAND,
  forNatives: { Number: (a: number, b: number) => a + b, BigInt: (a: bigint, b: bigint) => a + b },
});

export const minus = /* @__PURE__ */ createMethod('Num', 'minus', {
  takes: OPERAND,
  forNatives: { Number: (a: number, b: number) => a - b, BigInt: (a: bigint, b: bigint) => a - b },
});

export const minusTo = /* @__PURE__ */ flippedMethod('minusTo', minus);

export const times = /* @__PURE__ */ createMethod('Num', 'times', {
  takes: OPERAND,
  forNatives: { Number: (a: number, b: number) => a * b, BigInt: (a: bigint, b: bigint) => a * b },
});

export const fromBigInt = /* @__PURE__ */ createMethod('Num', 'fromBigInt', {
  takes: [aBigInt],
  constant: true,
  forNatives: { Number: (_, n) => $Number(n), BigInt: (_, n) => n },
});

export const negate = /* @__PURE__ */ createMethod('Num', 'negate', {
  takes: [],
  forNatives: { Number: (x: number) => -x, BigInt: (n: bigint) => -n },
  derive: (own) => (self) => own.minus(own.fromBigInt(self, 0n), self),
});

export const abs = /* @__PURE__ */ createMethod('Num', 'abs', {
  takes: [],
  forNatives: { Number: Math.abs, BigInt: integers.abs },
});

export const signum = /* @__PURE__ */ createMethod('Num', 'signum', {
  takes: [],
  forNatives: { Number: Math.sign, BigInt: integers.signum },
});

export const numClass = /* @__PURE__ */ defineClass(
  'Num',
  [],
  [plus, minus, minusTo, times, negate, abs, signum, fromBigInt],
);

export const Num = /* @__PURE__ */ classObject<NumSignatures, Num>(numClass);

export const StrongNum = /* @__PURE__ */ strongClassObject<NumSignatures, StrongNum>(numClass);

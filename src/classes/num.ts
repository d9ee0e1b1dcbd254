// Ring   plus and times are associative, with identities fromBigInt(0n) and fromBigInt(1n); plus commutes, negate
//        inverts it, and times distributes over it. Number keeps these only up to rounding.
// Sign   times(abs(a), signum(a)) = a
import { aBigInt } from '../core/checks.js';
import { defineClass } from '../core/class.js';
import { publish, strong } from '../define/publish.js';
import type { Binary, Methods, Nullary, StrongMethods, Unary } from '../typing/signature.js';
import { binary, constant, flipped, unary } from './shapes.js';

export interface NumSignatures {
  plus: Binary;
  minus: Binary;
  minusTo: Binary;
  times: Binary;
  negate: Unary;
  abs: Unary;
  signum: Unary;
  fromBigInt: Nullary<[n: bigint]>;
}

export const numClass = defineClass<NumSignatures>('Num', [], {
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

/** Types that can be added, subtracted and multiplied. */
export interface Num extends Methods<NumSignatures> {}
export const Num = /* @__PURE__ */ publish<NumSignatures, Num>(numClass);

/** Num, with `fromBigInt` on the type representative too. */
export interface StrongNum extends StrongMethods<NumSignatures> {}
export const StrongNum = /* @__PURE__ */ strong<NumSignatures, StrongNum>(numClass);

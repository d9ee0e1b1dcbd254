import { defineClass, type MethodSpec } from '../../core/class.js';
import { constantDispatcher } from '../../core/constants.js';
import { fraction } from '../../numeric/ratio.js';
import type { Class } from '../../type-level/class-interface.js';
import type { Binary, Methods, Nullary, Own, StrongMethods, Unary } from '../../type-level/signature.js';
import { classObject, strongClassObject } from '../../user-instances/class-object.js';
import { addForInstances } from '../shared/method-helpers.js';
import { acos, acosh, antilog, antilogTo, asin, asinh, atan, atanh, cos, cosh, exp } from './floating.functions.js';
import { log, logBase, logBaseTo, pi, sin, sinh, sqrt, tan, tanh } from './floating.functions.js';
import { fromRational } from './fractional.division.js';
import type { Fractional } from './fractional.js';

export interface FloatingSignatures {
  /** `pi :: () -> a` Returns the number π. */
  pi: Nullary;
  /** `exp :: a ~> () -> a` Returns e to the power of the value. */
  exp: Unary;
  /** `log :: a ~> () -> a` Returns the natural logarithm. */
  log: Unary;
  /** `sqrt :: a ~> () -> a` Returns the square root. */
  sqrt: Unary;
  /** `antilog :: a ~> a -> a` Returns the receiver to the power of the argument, as `**` does. */
  antilog: Binary;
  /** `antilogTo :: a ~> a -> a` Returns the argument to the power of the receiver. */
  antilogTo: Binary;
  /** `logBase :: a ~> a -> a` Returns the logarithm of the argument, with the receiver as the base. */
  logBase: Binary;
  /** `logBaseTo :: a ~> a -> a` Returns the logarithm of the receiver, with the argument as the base. */
  logBaseTo: Binary;
  /** `sin :: a ~> () -> a` Returns the sine of an angle in radians. */
  sin: Unary;
  /** `cos :: a ~> () -> a` Returns the cosine of an angle in radians. */
  cos: Unary;
  /** `tan :: a ~> () -> a` Returns the tangent of an angle in radians. */
  tan: Unary;
  /** `asin :: a ~> () -> a` Returns the inverse sine, in radians. */
  asin: Unary;
  /** `acos :: a ~> () -> a` Returns the inverse cosine, in radians. */
  acos: Unary;
  /** `atan :: a ~> () -> a` Returns the inverse tangent, in radians. */
  atan: Unary;
  /** `sinh :: a ~> () -> a` Returns the hyperbolic sine. */
  sinh: Unary;
  /** `cosh :: a ~> () -> a` Returns the hyperbolic cosine. */
  cosh: Unary;
  /** `tanh :: a ~> () -> a` Returns the hyperbolic tangent. */
  tanh: Unary;
  /** `asinh :: a ~> () -> a` Returns the inverse hyperbolic sine. */
  asinh: Unary;
  /** `acosh :: a ~> () -> a` Returns the inverse hyperbolic cosine. */
  acosh: Unary;
  /** `atanh :: a ~> () -> a` Returns the inverse hyperbolic tangent. */
  atanh: Unary;
}

/** Fractional types with exponential, trigonometric and hyperbolic functions. */
export interface Floating extends Fractional, Methods<FloatingSignatures> {}

/** Floating, with `pi` on the type representative too. */
export interface StrongFloating extends Fractional, StrongMethods<FloatingSignatures> {}

const toTheHalf: MethodSpec['derive'] = (own, name) => (x) =>
  own.antilog(x, constantDispatcher(fromRational, name)(x, fraction(1n, 2n)));

export const floatingClass = /* @__PURE__ */ defineClass(
  'Floating',
  ['Fractional'],
  [
    pi,
    exp,
    log,
    sin,
    cos,
    asin,
    acos,
    atan,
    sinh,
    cosh,
    asinh,
    acosh,
    atanh,
    antilog,
    antilogTo,
    logBase,
    logBaseTo,
    /* @__PURE__ */ addForInstances(sqrt, { derive: toTheHalf }),
    tan,
    tanh,
  ],
);

export const Floating = /* @__PURE__ */ classObject<FloatingSignatures, Own<Floating, Fractional>>(floatingClass);

export const StrongFloating: Class<
  FloatingSignatures,
  Own<StrongFloating, Fractional>
> = /* @__PURE__ */ strongClassObject(floatingClass);

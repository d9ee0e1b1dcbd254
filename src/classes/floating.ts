import { defineClass, withInstances, type Given, type MethodSpec } from '../core/class.js';
import { constantDispatcher } from '../core/constants.js';
import { dispatcher } from '../core/lookup.js';
import { fraction } from '../numeric/ratio.js';
import type { Binary, Methods, Nullary, StrongMethods, Unary } from '../typing/signature.js';
import { fractionalInstances, type Fractional } from './fractional.js';
import { numInstances } from './num.js';
import { binary, constant, flipped, unary } from './shared/shapes.js';

export interface FloatingSignatures {
  /** `pi :: () -> a` The number π. */
  pi: Nullary;
  /** `exp :: a ~> () -> a` The number e, raised to the value. */
  exp: Unary;
  /** `log :: a ~> () -> a` The natural logarithm. */
  log: Unary;
  /** `sqrt :: a ~> () -> a` The square root. */
  sqrt: Unary;
  /** `antilog :: a ~> a -> a` The receiver raised to the argument. */
  antilog: Binary;
  /** `antilogTo :: a ~> a -> a` The argument raised to the receiver. */
  antilogTo: Binary;
  /** `logBase :: a ~> a -> a` The logarithm of the argument, with the receiver as base. */
  logBase: Binary;
  /** `logBaseTo :: a ~> a -> a` The logarithm of the receiver, with the argument as base. */
  logBaseTo: Binary;
  /** `sin :: a ~> () -> a` The sine of an angle in radians. */
  sin: Unary;
  /** `cos :: a ~> () -> a` The cosine of an angle in radians. */
  cos: Unary;
  /** `tan :: a ~> () -> a` The tangent of an angle in radians. */
  tan: Unary;
  /** `asin :: a ~> () -> a` The inverse sine, in radians. */
  asin: Unary;
  /** `acos :: a ~> () -> a` The inverse cosine, in radians. */
  acos: Unary;
  /** `atan :: a ~> () -> a` The inverse tangent, in radians. */
  atan: Unary;
  /** `sinh :: a ~> () -> a` The hyperbolic sine. */
  sinh: Unary;
  /** `cosh :: a ~> () -> a` The hyperbolic cosine. */
  cosh: Unary;
  /** `tanh :: a ~> () -> a` The hyperbolic tangent. */
  tanh: Unary;
  /** `asinh :: a ~> () -> a` The inverse hyperbolic sine. */
  asinh: Unary;
  /** `acosh :: a ~> () -> a` The inverse hyperbolic cosine. */
  acosh: Unary;
  /** `atanh :: a ~> () -> a` The inverse hyperbolic tangent. */
  atanh: Unary;
}

/** Fractional types with exponential, trigonometric and hyperbolic functions. */
export interface Floating extends Fractional, Methods<FloatingSignatures> {}

/** Floating, with `pi` on the type representative too. */
export interface StrongFloating extends Fractional, StrongMethods<FloatingSignatures> {}

/** The required methods of one operand. */
const ELEMENTARY = 'exp log sin cos asin acos atan sinh cosh asinh acosh atanh'.split(' ');

const quotient = (dividend: string, divisor: string): MethodSpec =>
  unary((own, name) => {
    const dividedBy = dispatcher(fractionalInstances, 'dividedBy', name);
    return (self) => dividedBy(own[dividend](self), own[divisor](self));
  });

export const floatingClass = defineClass('Floating', ['Fractional'], {
  pi: constant(),
  ...Object.fromEntries(ELEMENTARY.map((name) => [name, unary()])),
  antilog: binary(({ exp, log }, name) => {
    const times = dispatcher(numInstances, 'times', name);
    return (base, power) => exp(times(log(base), power));
  }),
  antilogTo: flipped('antilog'),
  logBase: binary(({ log }, name) => {
    const dividedBy = dispatcher(fractionalInstances, 'dividedBy', name);
    return (base, x) => dividedBy(log(x), log(base));
  }),
  logBaseTo: flipped('logBase'),
  sqrt: unary(({ antilog }, name) => {
    const fromRational = constantDispatcher(fractionalInstances, 'fromRational', name);
    return (self) => antilog(self, fromRational(self, fraction(1n, 2n)));
  }),
  tan: quotient('sin', 'cos'),
  tanh: quotient('sinh', 'cosh'),
});

const { PI } = Math;

const numberFloating = (): Given<number> => ({
  ...Object.fromEntries([...ELEMENTARY, 'sqrt', 'tan', 'tanh'].map((name) => [name, Math[name as 'sqrt']])),
  pi: () => PI,
  antilog: (base, power: number) => base ** power,
});

export const floatingInstances = /* @__PURE__ */ withInstances(floatingClass, { Number: numberFloating() });

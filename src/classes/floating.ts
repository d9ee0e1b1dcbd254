import { defineClass, derived, method, type Method, type MethodSpec, type Written } from '../core/class.js';
import { constantDispatcher } from '../core/constants.js';
import { dispatcher } from '../core/lookup.js';
import { publish } from '../instances/publish.js';
import { fraction } from '../numeric/ratio.js';
import type { Class } from '../typing/class.js';
import type { Binary, Methods, Nullary, Own, StrongMethods, Unary } from '../typing/signature.js';
import { dividedBy, fromRational, type Fractional } from './fractional.js';
import { times } from './num.js';
import { completed, flipped, OPERAND } from './shared/shapes.js';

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

const { PI } = Math;

export const pi = /* @__PURE__ */ method('Floating', 'pi', { takes: [], constant: true, given: { Number: () => PI } });

/** A method of one operand, which for a Number is the function of `Math` with its name. */
const ofMath = (name: keyof Math & string, derive?: MethodSpec['derive']): Method =>
  method('Floating', name, { takes: [], derive, given: { Number: Math[name] as Written } });

export const exp = /* @__PURE__ */ ofMath('exp');
export const log = /* @__PURE__ */ ofMath('log');
export const sin = /* @__PURE__ */ ofMath('sin');
export const cos = /* @__PURE__ */ ofMath('cos');
export const asin = /* @__PURE__ */ ofMath('asin');
export const acos = /* @__PURE__ */ ofMath('acos');
export const atan = /* @__PURE__ */ ofMath('atan');
export const sinh = /* @__PURE__ */ ofMath('sinh');
export const cosh = /* @__PURE__ */ ofMath('cosh');
export const asinh = /* @__PURE__ */ ofMath('asinh');
export const acosh = /* @__PURE__ */ ofMath('acosh');
export const atanh = /* @__PURE__ */ ofMath('atanh');
export const sqrt = /* @__PURE__ */ ofMath('sqrt');

export const tan = /* @__PURE__ */ ofMath(
  'tan',
  (own, name) => (x) => dispatcher(dividedBy, name)(own.sin(x), own.cos(x)),
);

export const tanh = /* @__PURE__ */ ofMath(
  'tanh',
  (own, name) => (x) => dispatcher(dividedBy, name)(own.sinh(x), own.cosh(x)),
);

export const antilog = /* @__PURE__ */ method('Floating', 'antilog', {
  takes: OPERAND,
  given: { Number: (base: number, power: number) => base ** power },
  derive: (own, name) => (base, power) => own.exp(dispatcher(times, name)(own.log(base), power)),
});

export const antilogTo = /* @__PURE__ */ flipped('antilogTo', antilog);

export const logBase = /* @__PURE__ */ derived('logBase', [log], {
  takes: OPERAND,
  derive: (own, name) => (base, x) => dispatcher(dividedBy, name)(own.log(x), own.log(base)),
});

export const logBaseTo = /* @__PURE__ */ flipped('logBaseTo', logBase);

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
    /* @__PURE__ */ completed(sqrt, { derive: toTheHalf }),
    tan,
    tanh,
  ],
);

export const Floating: Class<FloatingSignatures, Own<Floating, Fractional>> = /* @__PURE__ */ publish(
  'Floating',
  false,
  floatingClass,
);

export const StrongFloating: Class<FloatingSignatures, Own<StrongFloating, Fractional>> = /* @__PURE__ */ publish(
  'StrongFloating',
  true,
  floatingClass,
);

// Exponent   exp(plus(a, b)) = times(exp(a), exp(b)), up to rounding
// Inverses   log, asin, acos, atan, asinh, acosh and atanh invert their namesakes, and logBase inverts antilog
import { defineClass, type MethodSpec } from '../core/class.js';
import { borrow } from '../core/lookup.js';
import { fraction } from '../data/ratio.js';
import { publish, strong } from '../define/publish.js';
import type { Binary, Methods, Nullary, Own, StrongMethods, Unary } from '../typing/signature.js';
import { fractionalClass, type Fractional } from './fractional.js';
import { numClass } from './num.js';
import { binary, constant, flipped, unary } from './shapes.js';

/** The required methods of one operand. */
export const ELEMENTARY = [
  'exp',
  'log',
  'sin',
  'cos',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'asinh',
  'acosh',
  'atanh',
] as const;

export interface FloatingSignatures
  extends
    Record<(typeof ELEMENTARY)[number] | 'sqrt' | 'tan' | 'tanh', Unary>,
    Record<'antilog' | 'antilogTo' | 'logBase' | 'logBaseTo', Binary> {
  pi: Nullary;
}

const quotient = (dividend: string, divisor: string): MethodSpec =>
  unary((own, name) => {
    const { dividedBy } = borrow(fractionalClass, name);
    return (self) => dividedBy(own[dividend](self), own[divisor](self));
  });

export const floatingClass = defineClass<FloatingSignatures>('Floating', [fractionalClass], {
  pi: constant(),
  ...Object.fromEntries(ELEMENTARY.map((name) => [name, unary()])),
  antilog: binary(({ exp, log }, name) => {
    const { times } = borrow(numClass, name);
    return (base, power) => exp(times(log(base), power));
  }),
  antilogTo: flipped('antilog'),
  logBase: binary(({ log }, name) => {
    const { dividedBy } = borrow(fractionalClass, name);
    return (base, x) => dividedBy(log(x), log(base));
  }),
  logBaseTo: flipped('logBase'),
  sqrt: unary(({ antilog }, name) => {
    const { fromRational } = borrow(fractionalClass, name);
    return (self) => antilog(self, fromRational(self, fraction(1n, 2n)));
  }),
  tan: quotient('sin', 'cos'),
  tanh: quotient('sinh', 'cosh'),
});

/** Fractional types with exponential, trigonometric and hyperbolic functions. */
export interface Floating extends Fractional, Methods<FloatingSignatures> {}
export const Floating = /* @__PURE__ */ publish<FloatingSignatures, Own<Floating, Fractional>>(floatingClass);

/** Floating, with `pi` on the type representative too. */
export interface StrongFloating extends Fractional, StrongMethods<FloatingSignatures> {}
export const StrongFloating = /* @__PURE__ */ strong<FloatingSignatures, Own<StrongFloating, Fractional>>(
  floatingClass,
);

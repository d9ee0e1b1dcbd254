// The methods of Floating. Only the default of `sqrt` needs a data type, so the class adds that.
import { derived, method, type Method, type MethodSpec, type Written } from '../core/class.js';
import { dispatcher } from '../core/lookup.js';
import { $Math } from '../realm/intrinsics.js';
import { dividedBy } from './fractional.plain.js';
import { times } from './num.js';
import { flipped, OPERAND } from './shared/shapes.js';

const { PI } = Math;

export const pi = /* @__PURE__ */ method('Floating', 'pi', { takes: [], constant: true, given: { Number: () => PI } });

/** A method of one operand, which for a Number is the function of `Math` with its name. */
const ofMath = (name: keyof Math & string, derive?: MethodSpec['derive']): Method =>
  method('Floating', name, { takes: [], derive, given: { Number: $Math[name] as Written } });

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

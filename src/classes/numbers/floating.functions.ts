// The methods of Floating. Only the default of `sqrt` needs a data type, so the class adds that.
import { createMethod, methodWithDefault } from '../../core/class.js';
import type { Method, MethodSpec, TypedImplementation } from '../../core/class.js';
import { dispatcher } from '../../core/lookup.js';
import { $Math, naturalLog } from '../../realm/intrinsics.js';
import { flippedMethod, OPERAND } from '../shared/method-helpers.js';
import { dividedBy } from './fractional.division.js';
import { times } from './num.js';

const { PI } = Math;

export const pi = /* @__PURE__ */ createMethod('Floating', 'pi', {
  takes: [],
  constant: true,
  forNatives: { Number: () => PI },
});

/** A method of one operand, which for a Number is the function of `Math` with its name. */
const ofMath = (name: keyof Math & string, derive?: MethodSpec['derive']): Method =>
  createMethod('Floating', name, { takes: [], derive, forNatives: { Number: $Math[name] as TypedImplementation } });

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

const tangentOf =
  (sine: string, cosine: string): MethodSpec['derive'] =>
  (own, name) =>
  (x) =>
    dispatcher(dividedBy, name)(own[sine](x), own[cosine](x));

export const tan = /* @__PURE__ */ ofMath('tan', /* @__PURE__ */ tangentOf('sin', 'cos'));
export const tanh = /* @__PURE__ */ ofMath('tanh', /* @__PURE__ */ tangentOf('sinh', 'cosh'));

export const antilog = /* @__PURE__ */ createMethod('Floating', 'antilog', {
  takes: OPERAND,
  forNatives: { Number: (base: number, power: number) => base ** power },
  derive: (own, name) => (base, power) => own.exp(dispatcher(times, name)(own.log(base), power)),
});

export const antilogTo = /* @__PURE__ */ flippedMethod('antilogTo', antilog);

export const logBase = /* @__PURE__ */ methodWithDefault('logBase', [log], {
  takes: OPERAND,
  forNatives: { Number: (base: number, x: number) => naturalLog(x) / naturalLog(base) },
  derive: (own, name) => (base, x) => dispatcher(dividedBy, name)(own.log(x), own.log(base)),
});

export const logBaseTo = /* @__PURE__ */ flippedMethod('logBaseTo', logBase);

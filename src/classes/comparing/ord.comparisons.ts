// The comparisons of Ord, which need no data type.
import { createMethod, type Method, type MethodSpec } from '../../core/class.js';
import type { Implementation } from '../../core/type-info.js';
import { arraySign, compareSign, signOf } from '../../structural/compare.js';
import { adviceOnLacking } from '../../structural/lacking.js';
import { comparePrimitives, type Scalar } from '../../structural/scalars.js';
import { andThen, OPERAND } from '../shared/method-helpers.js';

type Answer = (sign: number, self: unknown, other: unknown) => unknown;

/** A method that answers from the sign of its receiver against its argument, for the external types that have an order. */
export function comparisonMethod(name: string, answer: Answer, spec?: Partial<MethodSpec>): Method {
  const scalar = (a: Scalar, b: Scalar) => answer(comparePrimitives(a, b), a, b);
  const deep = andThen(compareSign, answer);
  const forNatives = {
    Array: andThen(arraySign as Implementation, answer),
    String: scalar,
    Number: scalar,
    BigInt: scalar,
    Boolean: scalar,
    Date: deep,
    FantasyLand: deep,
  };
  return createMethod('Ord', name, {
    takes: OPERAND,
    fantasyLandKey: 'fantasy-land/lte',
    adviceFor: adviceOnLacking,
    forNatives,
    ...spec,
  });
}

const byCompare = (name: string, answer: Answer, alias?: string): Method =>
  comparisonMethod(name, answer, { alias, derive: (own) => andThen(andThen(own.compare, signOf), answer) });

export const lt = /* @__PURE__ */ byCompare('lt', (sign) => sign < 0);

export const lte = /* @__PURE__ */ byCompare('lte', (sign) => sign <= 0, 'lte');

export const gt = /* @__PURE__ */ byCompare('gt', (sign) => sign > 0);

export const gte = /* @__PURE__ */ byCompare('gte', (sign) => sign >= 0);

export const min = /* @__PURE__ */ byCompare('min', (sign, self, other) => (sign <= 0 ? self : other));

export const max = /* @__PURE__ */ byCompare('max', (sign, self, other) => (sign <= 0 ? other : self));

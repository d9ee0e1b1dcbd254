// The methods of Fractional that need no data type.
import type { Check } from '../../core/checks.js';
import { createMethod } from '../../core/class.js';
import { fail } from '../../core/errors.js';
import { dispatcher } from '../../core/lookup.js';
import { getProperty, variantIndexIn } from '../../core/type-info.js';
import { nearestNumber } from '../../numeric/nearest.js';
import type { Rational } from '../../numeric/ratio.js';
import { flippedMethod, OPERAND } from '../shared/method-helpers.js';
import { times } from './num.js';

export const recip = /* @__PURE__ */ createMethod('Fractional', 'recip', {
  takes: [],
  forNatives: { Number: (x: number) => 1 / x },
});

export const dividedBy = /* @__PURE__ */ createMethod('Fractional', 'dividedBy', {
  takes: OPERAND,
  forNatives: { Number: (a: number, b: number) => a / b },
  derive: (own, name) => (self, divisor) => dispatcher(times, name)(self, own.recip(divisor)),
});

export const dividing = /* @__PURE__ */ flippedMethod('dividing', dividedBy);

const aRational: Check = (value, name) =>
  variantIndexIn('es-typeclasses/Ratio', value) === 0 && typeof getProperty(value, 'num') === 'bigint'
    ? value
    : fail(name, 'a Rational', value);

export const fromRational = /* @__PURE__ */ createMethod('Fractional', 'fromRational', {
  takes: [aRational],
  constant: true,
  forNatives: { Number: (_, rational: Rational) => nearestNumber(rational) },
});

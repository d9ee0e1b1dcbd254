// The methods of Fractional that need no data type.
import type { Check } from '../core/checks.js';
import { method } from '../core/class.js';
import { fail } from '../core/errors.js';
import { dispatcher } from '../core/lookup.js';
import { positionIn, read } from '../core/records.js';
import { nearestNumber } from '../numeric/nearest.js';
import type { Rational } from '../numeric/ratio.js';
import { times } from './num.js';
import { flipped, OPERAND } from './shared/shapes.js';

export const recip = /* @__PURE__ */ method('Fractional', 'recip', {
  takes: [],
  given: { Number: (x: number) => 1 / x },
});

export const dividedBy = /* @__PURE__ */ method('Fractional', 'dividedBy', {
  takes: OPERAND,
  given: { Number: (a: number, b: number) => a / b },
  derive: (own, name) => (self, divisor) => dispatcher(times, name)(self, own.recip(divisor)),
});

export const dividing = /* @__PURE__ */ flipped('dividing', dividedBy);

const aRational: Check = (value, name) =>
  positionIn('es-typeclasses/Ratio', value) === 0 && typeof read(value, 'num') === 'bigint'
    ? value
    : fail(name, 'a Rational', value);

export const fromRational = /* @__PURE__ */ method('Fractional', 'fromRational', {
  takes: [aRational],
  constant: true,
  given: { Number: (_, rational: Rational) => nearestNumber(rational) },
});

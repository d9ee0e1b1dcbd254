import { boundedClass, type StrongBounded } from '../classes/bounded.js';
import { enumClass, enumerate, ranges, type StrongEnum } from '../classes/enum.js';
import type { Eq } from '../classes/eq.js';
import { ELEMENTARY, floatingClass, type StrongFloating } from '../classes/floating.js';
import { fractionalClass, type StrongFractional } from '../classes/fractional.js';
import { numClass, type StrongNum } from '../classes/num.js';
import type { Ord } from '../classes/ord.js';
import { realFracClass, type RealFrac } from '../classes/real-frac.js';
import { realClass, type Real } from '../classes/real.js';
import type { Show } from '../classes/show.js';
import { outOfRange } from '../core/errors.js';
import { instance } from '../core/instance.js';
import { numberType } from '../core/native-types.js';
import { Just, Nothing } from '../data/maybe.js';
import { Pair } from '../data/pair.js';
import type { Rational } from '../data/ratio.js';
import { nearestNumber, simplestValue } from '../numeric/doubles.js';
import { fractionalRange, type Arithmetic } from '../numeric/fractional-range.js';
import { $BigInt, $Number, isFinite } from '../realm/intrinsics.js';
import { scalarInstances } from './scalar.js';

export interface NumberMethods
  extends Eq, Ord, Show, StrongNum, StrongBounded, StrongEnum, Real, StrongFractional, RealFrac, StrongFloating {}

const { abs, sign, trunc, PI } = Math;

const plus = (a: number, b: number) => a + b;
const minus = (a: number, b: number) => a - b;
const times = (a: number, b: number) => a * b;
const fromBigInt = (_: number, n: bigint) => $Number(n);

/** Carries on with the whole part and the rest of a finite Number. */
const split = (next: (wholePart: bigint, rest: number) => unknown) => (x: number) =>
  isFinite(x) ? next($BigInt(trunc(x)), x - trunc(x)) : outOfRange('a finite value', x);

const arithmetic: Arithmetic<number> = {
  plus,
  minus,
  times,
  atMost: (a, b) => a <= b,
  isFinite,
  whole: $Number,
  half: 0.5,
};

scalarInstances(numberType);
instance<number>(numberType, numClass, { plus, minus, times, negate: (x) => -x, abs, signum: sign, fromBigInt });
instance<number>(numberType, boundedClass, { minBound: () => -Infinity, maxBound: () => Infinity });
instance<number>(numberType, enumClass, {
  toEnum: fromBigInt,
  fromEnum: split((wholePart) => wholePart),
  succ: (x) => x + 1,
  pred: (x) => x - 1,
  ...ranges<number>((first, next, last) => {
    const { end, elementAt } = fractionalRange(arithmetic, first, next, last);
    return enumerate(first, next, end, elementAt);
  }),
});
instance<number>(numberType, realClass, { toRational: simplestValue });
instance<number>(numberType, fractionalClass, {
  recip: (x) => 1 / x,
  safeRecip: (x) => (x === 0 ? Nothing : Just(1 / x)),
  dividedBy: (a, b: number) => a / b,
  safeDividedBy: (a, b: number) => (b === 0 ? Nothing : Just(a / b)),
  fromRational: (_, rational: Rational) => nearestNumber(rational),
});
instance<number>(numberType, realFracClass, { properFraction: split((wholePart, rest) => Pair(wholePart)(rest)) });
instance<number>(numberType, floatingClass, {
  ...Object.fromEntries([...ELEMENTARY, ...(['sqrt', 'tan', 'tanh'] as const)].map((name) => [name, Math[name]])),
  pi: () => PI,
  antilog: (base, power: number) => base ** power,
});

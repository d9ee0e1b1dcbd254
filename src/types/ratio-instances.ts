import { eqClass, type Eq } from '../classes/comparing/eq.js';
import { ordClass, type Ord } from '../classes/comparing/ord.js';
import { showClass, type Show } from '../classes/comparing/show.js';
import { enumClass, rangeMethods, type Enum } from '../classes/counting/enum.js';
import { fractionalClass, type Fractional } from '../classes/numbers/fractional.js';
import { numClass, type Num } from '../classes/numbers/num.js';
import { realFracClass, type RealFrac } from '../classes/numbers/real-frac.js';
import { realClass, type Real } from '../classes/numbers/real.js';
import { defineNumeric } from '../constructors/data-type.js';
import { enumerate } from '../constructors/enumeration.js';
import { Nothing, toSafe } from '../constructors/maybe.js';
import { orderingOf } from '../constructors/ordering.js';
import { Pair } from '../constructors/pair.js';
import { aNumber, aWholeNumber } from '../core/checks.js';
import type { TypedDictionary } from '../core/class.js';
import { isRefusal, outOfRange, throwIfRefused } from '../core/errors.js';
import { defineInstance } from '../core/instance.js';
import type { Implementation } from '../core/type-info.js';
import { fractionalRange, type Arithmetic } from '../numeric/fractional-range.js';
import { abs, signum } from '../numeric/integers.js';
import { nearestNumber } from '../numeric/nearest.js';
import { notFinite, zeroDivisor } from '../numeric/numbers.js';
import { asRational, fraction, ratioOver, ratioType, refuseMixedParts, USE_RATIONALS } from '../numeric/ratio.js';
import type { Ratio, Rational } from '../numeric/ratio.js';
import { toFixed, toFraction } from '../numeric/rational-text.js';
import { add, atMost, compareRationals, invert, multiply, negate, power, subtract } from '../numeric/rationals.js';
import { wholeRational } from '../numeric/rationals.js';
import { deepEquals } from '../structural/equals.js';
import { deepShow } from '../structural/show.js';
import { defineInstances, defineOwnMethod } from './define-instances.js';

declare module '../numeric/ratio.js' {
  interface Ratio<A> extends Eq, Ord, Show, Enum, Num, Real, Fractional, RealFrac {
    /** Returns a string such as "1/3", or "2" for a whole number. */
    toFraction(): string;
    /**
     * Returns a decimal string with 0 to 10,000 places. It rounds the exact value, by the rule of Number's `toFixed`.
     */
    toFixed(places?: number): string;
    /**
     * Raises the fraction to a whole power, exactly. The exponent is a Number or a BigInt. Throws a RangeError for zero
     * to a negative power.
     */
    pow(exponent: bigint | number): Ratio<A>;
  }
}

type R = Ratio<unknown>;

const onOne = (operation: (x: Rational) => Rational) => (x: R) => ratioOver(x.num, operation(asRational(x)));

const onTwo = (operation: (x: Rational, y: Rational) => Rational) => (x: R, y: R) =>
  refuseMixedParts(x.num, y.num) ?? ratioOver(x.num, operation(asRational(x), asRational(y)));

const isZero = ({ num, den }: Rational): boolean => !num && !!den;

/** Carries on with the whole part and the rest of a finite Ratio. */
const split = (next: (wholePart: bigint, rest: unknown) => unknown) => (x: R) => {
  const { num, den } = asRational(x);
  return den ? next(num / den, ratioOver(x.num, fraction(num % den, den))) : notFinite(x);
};

const arithmetic: Arithmetic<Rational> = {
  plus: add,
  minus: subtract,
  times: multiply,
  atMost,
  isFinite: ({ den }) => !!den,
  whole: wholeRational,
  estimate: (distance, step) => (distance.num * step.den) / (distance.den * step.num),
  half: fraction(1n, 2n),
};

function range(first: R, next?: R, last?: R): unknown {
  const mixed = refuseMixedParts(first.num, (next ?? first).num) ?? refuseMixedParts(first.num, (last ?? first).num);
  if (mixed) return mixed;
  const optional = (ratio?: R) => ratio && asRational(ratio);
  const { end, elementAt } = fractionalRange(arithmetic, asRational(first), optional(next), optional(last));
  return enumerate(first, next, end, (index) => throwIfRefused('A range', ratioOver(first.num, elementAt(index))));
}

function show({ num, den }: R): string {
  if (den !== 0n) return `Ratio(${deepShow(num)})(${deepShow(den)})`;
  return `RatioTR.${num === 1n ? 'POSITIVE_INFINITY' : num ? 'NEGATIVE_INFINITY' : 'NaN'}()`;
}

const fromBigInt = (x: R, n: bigint) => ratioOver(x.num, wholeRational(n));

defineInstances<R>(ratioType, [eqClass, ordClass, showClass, realClass, realFracClass], {
  equals: deepEquals,
  compare: (x, y: R) => refuseMixedParts(x.num, y.num) ?? orderingOf(compareRationals(asRational(x), asRational(y))),
  show,
  toRational: asRational,
  properFraction: split((wholePart, rest) => Pair(wholePart)(rest)),
});

const recip = onOne(invert);
const dividedBy = onTwo((x, y) => multiply(x, invert(y)));
const safeDividedBy = toSafe(dividedBy as Implementation);

const numeric: TypedDictionary<R> = {
  plus: onTwo(add),
  minus: onTwo(subtract),
  times: onTwo(multiply),
  negate: onOne(negate),
  abs: onOne(({ num, den }) => fraction(abs(num), den)),
  signum: onOne((x) => (x.num ? wholeRational(signum(x.num)) : x)),
  fromBigInt,
  recip: (x) => (isZero(asRational(x)) ? zeroDivisor(x) : recip(x)),
  // An infinity or NaN divides as a Number does, even by zero.
  dividedBy: (x, y: R) => (isZero(asRational(y)) && x.den !== 0n ? zeroDivisor(y) : dividedBy(x, y)),
  safeDividedBy: (x, y: R) => (isZero(asRational(y)) ? Nothing : safeDividedBy(x, y)),
  fromRational: (x, rational: Rational) => ratioOver(x.num, rational),
  toEnum: fromBigInt,
  fromEnum: split((wholePart) => wholePart),
  succ: onOne((x) => add(x, wholeRational(1n))),
  pred: onOne((x) => add(x, wholeRational(-1n))),
  ...rangeMethods(range),
};

// These are plain: only a value tells which Integral the parts are of.
for (const spec of [numClass, fractionalClass, enumClass]) defineInstance(ratioType, spec, numeric, 'plain');
defineNumeric<R>(ratioType.prototype, (x) => nearestNumber(asRational(x)));

defineOwnMethod<R>(ratioType, 'toFraction', [], (x) => toFraction(asRational(x)));
defineOwnMethod<R>(ratioType, 'toFixed', [(places = 0, name) => aNumber(places, name)], (x, places: number) =>
  toFixed(asRational(x), places),
);

/** No Number holds this power of a part other than 0, 1 or -1. */
const TRIAL_EXPONENT = 1024n;

function pow(x: R, exponent: bigint): unknown {
  const rational = asRational(x);
  if (exponent < 0n && isZero(rational)) return outOfRange('an exponent of 0 or more for zero', exponent);
  // Parts that cannot hold a small power cannot hold a larger one, which may take minutes to compute.
  if (typeof x.num !== 'bigint' && abs(exponent) > TRIAL_EXPONENT) {
    const trial = pow(x, signum(exponent) * TRIAL_EXPONENT);
    if (isRefusal(trial)) return trial;
  }
  let result;
  try {
    result = power(rational, exponent);
  } catch {
    // Each engine has its own limit, and its own error for it.
    return outOfRange('an exponent whose power fits in a BigInt', exponent);
  }
  return ratioOver(x.num, result);
}

defineOwnMethod<R>(ratioType, 'pow', [aWholeNumber], pow);

ratioType.adviceOnMixing = { BigInt: USE_RATIONALS, Number: USE_RATIONALS };

import { enumClass, ranges, type Enum } from '../classes/enum.js';
import { eqClass, type Eq } from '../classes/eq.js';
import { fractionalClass, type Fractional } from '../classes/fractional.js';
import { numClass, type Num } from '../classes/num.js';
import { ordClass, type Ord } from '../classes/ord.js';
import { realFracClass, type RealFrac } from '../classes/real-frac.js';
import { realClass, type Real } from '../classes/real.js';
import { showClass, type Show } from '../classes/show.js';
import { instance } from '../core/instance.js';
import type { Implementation } from '../core/records.js';
import { defineNumeric } from '../data/data-type.js';
import { enumerate } from '../data/enumeration.js';
import { Nothing, toSafe } from '../data/maybe.js';
import { orderingOf } from '../data/ordering.js';
import { Pair } from '../data/pair.js';
import { fractionalRange, type Arithmetic } from '../numeric/fractional-range.js';
import { abs, signum } from '../numeric/integers.js';
import { nearestNumber } from '../numeric/nearest.js';
import { notFinite, zeroDivisor } from '../numeric/numbers.js';
import { asRational, fraction, mixedParts, over, ratioType, type Ratio, type Rational } from '../numeric/ratio.js';
import { add, atMost, compareRationals, invert, multiply, negate, subtract, whole } from '../numeric/rationals.js';
import { deepEquals } from '../structural/equals.js';
import { deepShow } from '../structural/show.js';

declare module '../numeric/ratio.js' {
  interface Ratio<A> extends Eq, Ord, Show, Enum, Num, Real, Fractional, RealFrac {}
}

type R = Ratio<unknown>;

const onOne = (operation: (x: Rational) => Rational) => (x: R) => over(x.num, operation(asRational(x)));

const onTwo = (operation: (x: Rational, y: Rational) => Rational) => (x: R, y: R) =>
  mixedParts(x.num, y.num) ?? over(x.num, operation(asRational(x), asRational(y)));

const isZero = ({ num, den }: Rational): boolean => !num && !!den;

/** Carries on with the whole part and the rest of a finite Ratio. */
const split = (next: (wholePart: bigint, rest: unknown) => unknown) => (x: R) => {
  const { num, den } = asRational(x);
  return den ? next(num / den, over(x.num, fraction(num % den, den))) : notFinite(x);
};

const arithmetic: Arithmetic<Rational> = {
  plus: add,
  minus: subtract,
  times: multiply,
  atMost,
  isFinite: ({ den }) => !!den,
  whole,
  half: fraction(1n, 2n),
};

function range(first: R, next?: R, last?: R): unknown {
  const mixed = mixedParts(first.num, (next ?? first).num) ?? mixedParts(first.num, (last ?? first).num);
  if (mixed) return mixed;
  const { end, elementAt } = fractionalRange(
    arithmetic,
    asRational(first),
    next && asRational(next),
    last && asRational(last),
  );
  return enumerate(first, next, end, (index) => over(first.num, elementAt(index)));
}

function show({ num, den }: R): string {
  if (den !== 0n) return `Ratio(${deepShow(num)})(${deepShow(den)})`;
  return `RatioTR.${num === 1n ? 'POSITIVE_INFINITY' : num ? 'NEGATIVE_INFINITY' : 'NaN'}()`;
}

const fromBigInt = (x: R, n: bigint) => over(x.num, whole(n));

instance<R>(ratioType, eqClass, { equals: deepEquals });
instance<R>(ratioType, ordClass, {
  compare: (x, y: R) => mixedParts(x.num, y.num) ?? orderingOf(compareRationals(asRational(x), asRational(y))),
});
instance<R>(ratioType, showClass, { show });
instance<R>(ratioType, realClass, { toRational: asRational });
instance<R>(ratioType, realFracClass, { properFraction: split((wholePart, rest) => Pair(wholePart)(rest)) });

// These are plain: only a value tells which Integral the parts are of.
instance<R>(
  ratioType,
  numClass,
  {
    plus: onTwo(add),
    minus: onTwo(subtract),
    times: onTwo(multiply),
    negate: onOne(negate),
    abs: onOne(({ num, den }) => fraction(abs(num), den)),
    signum: onOne((x) => (x.num ? whole(signum(x.num)) : x)),
    fromBigInt,
  },
  'plain',
);
const recip = onOne(invert);
const dividedBy = onTwo((x, y) => multiply(x, invert(y)));
const safeDividedBy = toSafe(dividedBy as Implementation);
instance<R>(
  ratioType,
  fractionalClass,
  {
    recip: (x) => (isZero(asRational(x)) ? zeroDivisor(x) : recip(x)),
    // An infinity or NaN divides as a Number does, even by zero.
    dividedBy: (x, y: R) => (isZero(asRational(y)) && x.den !== 0n ? zeroDivisor(y) : dividedBy(x, y)),
    safeDividedBy: (x, y: R) => (isZero(asRational(y)) ? Nothing : safeDividedBy(x, y)),
    fromRational: (x, rational: Rational) => over(x.num, rational),
  },
  'plain',
);
instance<R>(
  ratioType,
  enumClass,
  {
    toEnum: fromBigInt,
    fromEnum: split((wholePart) => wholePart),
    succ: onOne((x) => add(x, whole(1n))),
    pred: onOne((x) => add(x, whole(-1n))),
    ...ranges(range),
  },
  'plain',
);
defineNumeric<R>(ratioType.prototype, (x) => nearestNumber(asRational(x)));

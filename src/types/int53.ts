// Whole Numbers that are exact. A result that would not be is refused.
import type { Eq } from '../classes/comparing/eq.js';
import type { Ord } from '../classes/comparing/ord.js';
import type { Show } from '../classes/comparing/show.js';
import { boundedClass, type StrongBounded } from '../classes/counting/bounded.js';
import { enumClass, type StrongEnum } from '../classes/counting/enum.js';
import { integralClass, type Integral } from '../classes/numbers/integral.js';
import { numClass, type StrongNum } from '../classes/numbers/num.js';
import { realClass } from '../classes/numbers/real.js';
import { defineNumeric, defineType, type BlankClass } from '../constructors/data-type.js';
import { Just, Nothing, type Maybe } from '../constructors/maybe.js';
import { Pair } from '../constructors/pair.js';
import { aNumber } from '../core/checks.js';
import { defineMethods } from '../core/curried-method.js';
import { isRefusal, outOfRange, throwIfRefused, type Refusal } from '../core/errors.js';
import { zeroDivisor } from '../numeric/numbers.js';
import { wholeRational } from '../numeric/rationals.js';
import { $BigInt, $Number } from '../realm/intrinsics.js';
import type { Case } from '../type-level/data-value.js';
import type { TypeModule } from '../type-level/representative.js';
import { defineInstances, defineStructuralInstances } from './define-instances.js';

/** A whole Number within ±(2⁵³ − 1). */
export interface Int53
  extends Case<'Int53', ['value'], Int53>, Eq, Ord, Show, StrongBounded, StrongEnum, StrongNum, Integral {
  readonly value: number;
}

export interface Int53TR extends TypeModule<Int53> {
  readonly Int53: { (n: number): Int53; readonly prototype: Int53 };
  readonly SafeInt53: (n: number) => Maybe<Int53>;
}

const { isSafeInteger, MAX_SAFE_INTEGER } = Number;
const { abs, sign } = Math;

let Value: BlankClass;

/** A sum or product that is out of range rounds to a Number that is too, so none is missed. */
function checked(n: number, got: unknown = n): Int53 | Refusal {
  if (!isSafeInteger(n)) return outOfRange('a whole number within ±(2 ** 53 - 1)', got);
  const int = new Value();
  // Adding zero turns -0 into 0.
  int.value = n + 0;
  return int as object as Int53;
}

export const int53Type = defineType('Int53', [
  [
    'Int53',
    ['value'],
    (blank) => {
      Value = blank;
      return (n) => throwIfRefused('Int53', checked(aNumber(n, 'Int53')));
    },
  ],
]);

/** Stands for the type Int53, where a function must be told a type. */
export const Int53TR = int53Type.representative as Int53TR;

/**
 * Wraps a whole Number within ±(2⁵³ − 1). Throws a RangeError for any other Number, and so does arithmetic that
 * overflows.
 */
export const Int53 = Int53TR.Int53;

/** Returns `Just` an Int53, or `Nothing` if the Number is not whole or is out of range. */
export const SafeInt53 = (n: number): Maybe<Int53> => {
  const int = checked(aNumber(n, 'SafeInt53'));
  return isRefusal(int) ? Nothing : Just(int);
};

const fromBigInt = (_: Int53, n: bigint) => checked($Number(n), n);
const toBigInt = ({ value }: Int53) => $BigInt(value);

defineStructuralInstances(int53Type);
defineInstances<Int53>(int53Type, [boundedClass, enumClass, numClass, realClass, integralClass], {
  minBound: () => Int53(-MAX_SAFE_INTEGER),
  maxBound: () => Int53(MAX_SAFE_INTEGER),
  toEnum: fromBigInt,
  fromEnum: toBigInt,
  plus: (a, b: Int53) => checked(a.value + b.value),
  minus: (a, b: Int53) => checked(a.value - b.value),
  times: (a, b: Int53) => checked(a.value * b.value),
  abs: ({ value }) => Int53(abs(value)),
  signum: ({ value }) => Int53(sign(value)),
  fromBigInt,
  toRational: (int) => wholeRational(toBigInt(int)),
  // The remainder is exact, so what is left divides exactly.
  quotRem: ({ value: a }, b: Int53) =>
    b.value ? Pair(Int53((a - (a % b.value)) / b.value))(Int53(a % b.value)) : zeroDivisor(b),
  toBigInt,
});
defineMethods(Int53TR, { SafeInt53 });
defineNumeric<Int53>(int53Type.prototype, ({ value }) => value);

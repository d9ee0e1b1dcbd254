import { enumClass, type StrongEnum } from '../classes/enum.js';
import type { Eq } from '../classes/eq.js';
import { integralClass, type Integral } from '../classes/integral.js';
import { numClass, type StrongNum } from '../classes/num.js';
import type { Ord } from '../classes/ord.js';
import { realClass, type Real } from '../classes/real.js';
import type { Show } from '../classes/show.js';
import { outOfRange } from '../core/errors.js';
import { instance } from '../core/instance.js';
import { bigintType } from '../core/native-types.js';
import { Pair } from '../data/pair.js';
import { abs, signum } from '../numeric/integers.js';
import { whole } from '../numeric/rationals.js';
import { scalarInstances } from './scalar.js';

export interface BigIntMethods extends Eq, Ord, Show, StrongNum, StrongEnum, Real, Integral {}

const itself = (n: bigint) => n;

const fromBigInt = (_: bigint, n: bigint) => n;

scalarInstances(bigintType);
instance<bigint>(bigintType, numClass, {
  plus: (a, b: bigint) => a + b,
  minus: (a, b: bigint) => a - b,
  times: (a, b: bigint) => a * b,
  abs,
  signum,
  fromBigInt,
});
instance<bigint>(bigintType, enumClass, { toEnum: fromBigInt, fromEnum: itself });
instance<bigint>(bigintType, realClass, { toRational: whole });
instance<bigint>(bigintType, integralClass, {
  quotRem: (a, b: bigint) => (b ? Pair(a / b)(a % b) : outOfRange('a divisor other than zero', b)),
  toBigInt: itself,
});

import { defineClass, method, type Method } from '../core/class.js';
import { settle } from '../core/errors.js';
import { dispatcher } from '../core/lookup.js';
import { Pair } from '../data/pair.js';
import { publish } from '../instances/publish.js';
import { wholePartOf } from '../numeric/numbers.js';
import { $BigInt, $Number } from '../realm/intrinsics.js';
import { compareSign } from '../structural/compare.js';
import type { Class } from '../typing/class.js';
import type { Kind } from '../typing/kind.js';
import type { Always, Methods, Own, Unary } from '../typing/signature.js';
import type { Fractional } from './fractional.js';
import { fromBigInt, plus } from './num.js';
import type { Real } from './real.js';
import { andThen, completed } from './shared/shapes.js';

export interface WholeAndRest extends Kind {
  readonly type: Pair<bigint, this['element']>;
}

export interface RealFracSignatures {
  /** `properFraction :: a ~> () -> Pair bigint a` The whole part and the rest, both with the sign of the value. */
  properFraction: Unary<WholeAndRest>;
  /** `truncate :: a ~> () -> bigint` Rounds toward zero. */
  truncate: Unary<Always<bigint>>;
  /** `round :: a ~> () -> bigint` Rounds to the nearest whole number, and a half to the even one. */
  round: Unary<Always<bigint>>;
  /** `ceiling :: a ~> () -> bigint` Rounds up. */
  ceiling: Unary<Always<bigint>>;
  /** `floor :: a ~> () -> bigint` Rounds down. */
  floor: Unary<Always<bigint>>;
}

/** Fractional types that can be rounded to BigInts. */
export interface RealFrac extends Real, Fractional, Methods<RealFracSignatures> {}

export const properFraction = /* @__PURE__ */ method('RealFrac', 'properFraction', {
  takes: [],
  given: {
    Number: /* @__PURE__ */ andThen(wholePartOf, (whole: bigint, x: number) => Pair(whole)(x - $Number(whole) || 0)),
  },
});

/** How far to move from the whole part. `versus(n)` is the sign of the rest less n/2. */
type Adjustment = (versus: (halves: number) => number, isOdd: boolean) => bigint;

/** The rest of a Number is exact, and so is its double. */
const rounding = (name: string, adjustment: Adjustment): Method =>
  method('RealFrac', name, {
    takes: [],
    given: {
      Number: andThen(
        wholePartOf,
        (whole: bigint, x: number) => whole + adjustment((halves) => 2 * (x % 1) - halves, whole % 2n !== 0n),
      ),
    },
  });

/** The same for any other type, by its Num and its Ord. */
const withDefault = (rounded: Method, adjustment: Adjustment): Method =>
  completed(rounded, {
    derive: (own, name) =>
      andThen(own.properFraction, ({ fst: whole, snd: rest }: Pair<bigint, unknown>) => {
        const versus = (halves: number) =>
          settle(
            name,
            compareSign(dispatcher(plus, name)(rest, rest), dispatcher(fromBigInt, name)(rest, $BigInt(halves))),
          );
        return whole + adjustment(versus, whole % 2n !== 0n);
      }),
  });

const toZero: Adjustment = () => 0n;

const toNearest: Adjustment = (versus, isOdd) => {
  const isFar = (sign: number) => sign > 0 || (isOdd && sign === 0);
  return isFar(versus(1)) ? 1n : isFar(-versus(-1)) ? -1n : 0n;
};

const upward: Adjustment = (versus) => (versus(0) > 0 ? 1n : 0n);

const downward: Adjustment = (versus) => (versus(0) < 0 ? -1n : 0n);

export const truncate = /* @__PURE__ */ rounding('truncate', toZero);

export const round = /* @__PURE__ */ rounding('round', toNearest);

export const ceiling = /* @__PURE__ */ rounding('ceiling', upward);

export const floor = /* @__PURE__ */ rounding('floor', downward);

export const realFracClass = /* @__PURE__ */ defineClass(
  'RealFrac',
  ['Real', 'Fractional'],
  [
    properFraction,
    /* @__PURE__ */ withDefault(truncate, toZero),
    /* @__PURE__ */ withDefault(round, toNearest),
    /* @__PURE__ */ withDefault(ceiling, upward),
    /* @__PURE__ */ withDefault(floor, downward),
  ],
);

export const RealFrac: Class<RealFracSignatures, Own<RealFrac, Real & Fractional>> = /* @__PURE__ */ publish(
  'RealFrac',
  false,
  realFracClass,
);

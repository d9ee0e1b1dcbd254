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
import { ceiling, floor, round, truncate } from './real-frac.plain.js';
import { downward, toNearest, toZero, upward, type Adjustment } from './real-frac.plain.js';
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

/** A rounding for any type but Number, by its Num and its Ord. */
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

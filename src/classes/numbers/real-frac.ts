import { Pair } from '../../constructors/pair.js';
import { createMethod, defineClass, type Method } from '../../core/class.js';
import { throwIfRefused } from '../../core/errors.js';
import { dispatcher } from '../../core/lookup.js';
import { wholePartOf } from '../../numeric/numbers.js';
import { $BigInt, $Number } from '../../realm/intrinsics.js';
import { compareSign } from '../../structural/compare.js';
import type { Kind } from '../../type-level/kind.js';
import type { Always, Methods, Own, Unary } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { addForInstances, andThen } from '../shared/method-helpers.js';
import type { Fractional } from './fractional.js';
import { fromBigInt, plus } from './num.js';
import { ceiling, downward, floor, round, toNearest, toZero, truncate, upward } from './real-frac.rounding.js';
import type { Adjustment } from './real-frac.rounding.js';
import type { Real } from './real.js';

export interface WholeAndRest extends Kind {
  readonly type: Pair<bigint, this['element']>;
}

export interface RealFracSignatures {
  /**
   * `properFraction :: a ~> () -> Pair bigint a`
   * Splits the value into a Pair of its whole part, as a BigInt, and the rest. Both have the sign of the value.
   */
  properFraction: Unary<WholeAndRest>;
  /** `truncate :: a ~> () -> bigint` Rounds toward zero, and returns a BigInt. */
  truncate: Unary<Always<bigint>>;
  /**
   * `round :: a ~> () -> bigint`
   * Rounds to the nearest whole number, and returns a BigInt. A half goes to the even number.
   */
  round: Unary<Always<bigint>>;
  /** `ceiling :: a ~> () -> bigint` Rounds up, and returns a BigInt. */
  ceiling: Unary<Always<bigint>>;
  /** `floor :: a ~> () -> bigint` Rounds down, and returns a BigInt. */
  floor: Unary<Always<bigint>>;
}

/** Fractional types that can be rounded to BigInts. */
export interface RealFrac extends Real, Fractional, Methods<RealFracSignatures> {}

export const properFraction = /* @__PURE__ */ createMethod('RealFrac', 'properFraction', {
  takes: [],
  forNatives: {
    Number: /* @__PURE__ */ andThen(wholePartOf, (whole: bigint, x: number) => Pair(whole)(x - $Number(whole) || 0)),
  },
});

/** A rounding for any type but Number, by its Num and its Ord. */
const withDefault = (rounded: Method, adjustment: Adjustment): Method =>
  addForInstances(rounded, {
    derive: (own, name) =>
      andThen(own.properFraction, ({ fst: whole, snd: rest }: Pair<bigint, unknown>) => {
        const versus = (halves: number) =>
          throwIfRefused(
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

export const RealFrac = /* @__PURE__ */ classObject<RealFracSignatures, Own<RealFrac, Real & Fractional>>(
  realFracClass,
);

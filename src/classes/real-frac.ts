import { defineClass, withInstances, type MethodSpec } from '../core/class.js';
import { settle } from '../core/errors.js';
import { dispatcher } from '../core/lookup.js';
import { wholePartOf } from '../numeric/numbers.js';
import { $Number } from '../realm/intrinsics.js';
import { Pair } from '../data/pair.js';
import { signOf } from '../structural/compare.js';
import type { Kind } from '../typing/kind.js';
import type { Always, Methods, Unary } from '../typing/signature.js';
import type { Fractional } from './fractional.js';
import { numInstances } from './num.js';
import { ordInstances } from './ord.js';
import type { Real } from './real.js';
import { andThen, unary } from './shared/shapes.js';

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

/** How far to move from the whole part. `versus(n)` is the sign of the rest less n/2. */
type Adjustment = (versus: (halves: bigint) => number, isOdd: boolean) => bigint;

const rounding = (adjustment: Adjustment): MethodSpec =>
  unary(({ properFraction }, name) => {
    const plus = dispatcher(numInstances, 'plus', name);
    const fromBigInt = dispatcher(numInstances, 'fromBigInt', name);
    const compare = dispatcher(ordInstances, 'compare', name);
    return andThen(properFraction, ({ fst: whole, snd: rest }: Pair<bigint, unknown>) => {
      const versus = (halves: bigint) => settle(name, signOf(compare(plus(rest, rest), fromBigInt(rest, halves))));
      return whole + adjustment(versus, whole % 2n !== 0n);
    });
  });

export const realFracClass = defineClass('RealFrac', ['Real', 'Fractional'], {
  properFraction: unary(),
  truncate: rounding(() => 0n),
  round: rounding((versus, isOdd) => {
    const margin = isOdd ? 0 : 1;
    return versus(1n) >= margin ? 1n : versus(-1n) <= -margin ? -1n : 0n;
  }),
  ceiling: rounding((versus) => (versus(0n) > 0 ? 1n : 0n)),
  floor: rounding((versus) => (versus(0n) < 0 ? -1n : 0n)),
});

export const realFracInstances = /* @__PURE__ */ withInstances(realFracClass, {
  Number: { properFraction: andThen(wholePartOf, (whole: bigint, x: number) => Pair(whole)(x - $Number(whole) || 0)) },
});

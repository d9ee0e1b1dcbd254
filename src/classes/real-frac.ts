// Split      properFraction(a) is a whole number and a rest that sum to a; the rest is smaller than 1 in size, and
//            neither has the opposite sign to a
// Rounding   floor(a) <= truncate(a), round(a) <= ceiling(a), and a half rounds to the even neighbour
import { defineClass, type MethodSpec } from '../core/class.js';
import { settle } from '../core/errors.js';
import { borrow } from '../core/lookup.js';
import { signOf } from '../data/ordering.js';
import type { Pair } from '../data/pair.js';
import { publish } from '../define/publish.js';
import type { Kind } from '../typing/kind.js';
import type { Always, Methods, Own, Unary } from '../typing/signature.js';
import { fractionalClass, type Fractional } from './fractional.js';
import { numClass } from './num.js';
import { ordClass } from './ord.js';
import { realClass, type Real } from './real.js';
import { andThen, unary } from './shapes.js';

export interface WholeAndRest extends Kind {
  readonly type: Pair<bigint, this['element']>;
}

export interface RealFracSignatures extends Record<'truncate' | 'round' | 'ceiling' | 'floor', Unary<Always<bigint>>> {
  properFraction: Unary<WholeAndRest>;
}

/** How far to move from the whole part. `versus(n)` is the sign of the rest less n/2. */
type Adjustment = (versus: (halves: bigint) => number, isOdd: boolean) => bigint;

const rounding = (adjustment: Adjustment): MethodSpec =>
  unary(({ properFraction }, name) => {
    const { plus, fromBigInt } = borrow(numClass, name);
    const { compare } = borrow(ordClass, name);
    return andThen(properFraction, ({ fst: whole, snd: rest }: Pair<bigint, unknown>) => {
      const versus = (halves: bigint) => settle(name, signOf(compare(plus(rest, rest), fromBigInt(rest, halves))));
      return whole + adjustment(versus, whole % 2n !== 0n);
    });
  });

export const realFracClass = defineClass<RealFracSignatures>('RealFrac', [realClass, fractionalClass], {
  properFraction: unary(),
  truncate: rounding(() => 0n),
  round: rounding((versus, isOdd) => {
    const margin = isOdd ? 0 : 1;
    return versus(1n) >= margin ? 1n : versus(-1n) <= -margin ? -1n : 0n;
  }),
  ceiling: rounding((versus) => (versus(0n) > 0 ? 1n : 0n)),
  floor: rounding((versus) => (versus(0n) < 0 ? -1n : 0n)),
});

/** Fractional types that can be rounded to BigInts. */
export interface RealFrac extends Real, Fractional, Methods<RealFracSignatures> {}
export const RealFrac = /* @__PURE__ */ publish<RealFracSignatures, Own<RealFrac, Real & Fractional>>(realFracClass);

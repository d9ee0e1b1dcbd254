// The methods of RealFrac that need no data type.
import { createMethod, type Method } from '../../core/class.js';
import { wholePartOf } from '../../numeric/numbers.js';
import { andThen } from '../shared/method-helpers.js';

/** How far to move from the whole part. `versus(n)` is the sign of the rest less n/2. */
export type Adjustment = (versus: (halves: number) => number, isOdd: boolean) => bigint;

/** The rest of a Number is exact, and so is its double. */
const roundingMethod = (name: string, adjustment: Adjustment): Method =>
  createMethod('RealFrac', name, {
    takes: [],
    forNatives: {
      Number: andThen(
        wholePartOf,
        (whole: bigint, x: number) => whole + adjustment((halves) => 2 * (x % 1) - halves, whole % 2n !== 0n),
      ),
    },
  });

export const toZero: Adjustment = () => 0n;

export const toNearest: Adjustment = (versus, isOdd) => {
  const isFar = (sign: number) => sign > 0 || (isOdd && sign === 0);
  return isFar(versus(1)) ? 1n : isFar(-versus(-1)) ? -1n : 0n;
};

export const upward: Adjustment = (versus) => (versus(0) > 0 ? 1n : 0n);

export const downward: Adjustment = (versus) => (versus(0) < 0 ? -1n : 0n);

export const truncate = /* @__PURE__ */ roundingMethod('truncate', toZero);

export const round = /* @__PURE__ */ roundingMethod('round', toNearest);

export const ceiling = /* @__PURE__ */ roundingMethod('ceiling', upward);

export const floor = /* @__PURE__ */ roundingMethod('floor', downward);

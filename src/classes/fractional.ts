// Inverse    times(a, recip(a)) = fromBigInt(1n), for a other than zero
// Division   dividedBy(a, b) = times(a, recip(b))
import { defineClass, type MethodSpec } from '../core/class.js';
import { borrow } from '../core/lookup.js';
import type { MaybeKind } from '../data/maybe.js';
import { aRational, type Rational } from '../data/ratio.js';
import { publish, strong } from '../define/publish.js';
import type { Binary, Methods, Nullary, Own, StrongMethods, Unary } from '../typing/signature.js';
import { numClass, type Num } from './num.js';
import { binary, constant, flipped, partial, unary } from './shapes.js';

export interface FractionalSignatures {
  recip: Unary;
  safeRecip: Unary<MaybeKind>;
  dividedBy: Binary;
  safeDividedBy: Binary<MaybeKind>;
  dividing: Binary;
  safeDividing: Binary<MaybeKind>;
  fromRational: Nullary<[rational: Rational]>;
  safeFromRational: Nullary<[rational: Rational], MaybeKind>;
}

const dividedBy: MethodSpec['derive'] = ({ recip }, name) => {
  const { times } = borrow(numClass, name);
  return (self, divisor) => times(self, recip(divisor));
};

export const fractionalClass = defineClass<FractionalSignatures>('Fractional', [numClass], {
  ...partial('recip', unary()),
  ...partial('dividedBy', binary(dividedBy)),
  dividing: flipped('dividedBy'),
  safeDividing: flipped('safeDividedBy'),
  ...partial('fromRational', constant(aRational)),
});

/** Numeric types that can be divided. */
export interface Fractional extends Num, Methods<FractionalSignatures> {}
export const Fractional = /* @__PURE__ */ publish<FractionalSignatures, Own<Fractional, Num>>(fractionalClass);

/** Fractional, with `fromRational` on the type representative too. */
export interface StrongFractional extends Num, StrongMethods<FractionalSignatures> {}
export const StrongFractional = /* @__PURE__ */ strong<FractionalSignatures, Own<StrongFractional, Num>>(
  fractionalClass,
);

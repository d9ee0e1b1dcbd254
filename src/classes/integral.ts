import { defineClass, withInstances, type MethodSpec } from '../core/class.js';
import { dispatcher } from '../core/lookup.js';
import { zeroDivisor } from '../numeric/numbers.js';
import type { Maybe, MaybeKind } from '../data/maybe.js';
import { Pair } from '../data/pair.js';
import type { Kind } from '../typing/kind.js';
import type { Always, Binary, Methods, Unary } from '../typing/signature.js';
import type { Enum } from './enum.js';
import { numInstances } from './num.js';
import type { Real } from './real.js';
import { partial, safeName } from './shared/safe.js';
import { andThen, binary, flipped, identity, unary } from './shared/shapes.js';

export interface Both extends Kind {
  readonly type: Pair<this['element'], this['element']>;
}

export interface MaybeBoth extends Kind {
  readonly type: Maybe<Pair<this['element'], this['element']>>;
}

export interface IntegralSignatures {
  /** `quot :: a ~> a -> a` The quotient, rounded toward zero. A RangeError on a zero divisor. */
  quot: Binary;
  /** `safeQuot :: a ~> a -> Maybe a` `Just` the result of `quot`, or `Nothing` on a zero divisor. */
  safeQuot: Binary<MaybeKind>;
  /** `quotTo :: a ~> a -> a` `quot`, with the receiver as divisor. */
  quotTo: Binary;
  /** `safeQuotTo :: a ~> a -> Maybe a` `safeQuot`, with the receiver as divisor. */
  safeQuotTo: Binary<MaybeKind>;
  /** `rem :: a ~> a -> a` The remainder of `quot`, with the sign of the dividend. A RangeError on a zero divisor. */
  rem: Binary;
  /** `safeRem :: a ~> a -> Maybe a` `Just` the result of `rem`, or `Nothing` on a zero divisor. */
  safeRem: Binary<MaybeKind>;
  /** `remTo :: a ~> a -> a` `rem`, with the receiver as divisor. */
  remTo: Binary;
  /** `safeRemTo :: a ~> a -> Maybe a` `safeRem`, with the receiver as divisor. */
  safeRemTo: Binary<MaybeKind>;
  /** `div :: a ~> a -> a` The quotient, rounded down. A RangeError on a zero divisor. */
  div: Binary;
  /** `safeDiv :: a ~> a -> Maybe a` `Just` the result of `div`, or `Nothing` on a zero divisor. */
  safeDiv: Binary<MaybeKind>;
  /** `divTo :: a ~> a -> a` `div`, with the receiver as divisor. */
  divTo: Binary;
  /** `safeDivTo :: a ~> a -> Maybe a` `safeDiv`, with the receiver as divisor. */
  safeDivTo: Binary<MaybeKind>;
  /** `mod :: a ~> a -> a` The remainder of `div`, with the sign of the divisor. A RangeError on a zero divisor. */
  mod: Binary;
  /** `safeMod :: a ~> a -> Maybe a` `Just` the result of `mod`, or `Nothing` on a zero divisor. */
  safeMod: Binary<MaybeKind>;
  /** `modTo :: a ~> a -> a` `mod`, with the receiver as divisor. */
  modTo: Binary;
  /** `safeModTo :: a ~> a -> Maybe a` `safeMod`, with the receiver as divisor. */
  safeModTo: Binary<MaybeKind>;
  /** `quotRem :: a ~> a -> Pair a a` `quot` and `rem` together. A RangeError on a zero divisor. */
  quotRem: Binary<Both>;
  /** `safeQuotRem :: a ~> a -> Maybe (Pair a a)` `Just` the result of `quotRem`, or `Nothing` on a zero divisor. */
  safeQuotRem: Binary<MaybeBoth>;
  /** `quotRemTo :: a ~> a -> Pair a a` `quotRem`, with the receiver as divisor. */
  quotRemTo: Binary<Both>;
  /** `safeQuotRemTo :: a ~> a -> Maybe (Pair a a)` `safeQuotRem`, with the receiver as divisor. */
  safeQuotRemTo: Binary<MaybeBoth>;
  /** `divMod :: a ~> a -> Pair a a` `div` and `mod` together. A RangeError on a zero divisor. */
  divMod: Binary<Both>;
  /** `safeDivMod :: a ~> a -> Maybe (Pair a a)` `Just` the result of `divMod`, or `Nothing` on a zero divisor. */
  safeDivMod: Binary<MaybeBoth>;
  /** `divModTo :: a ~> a -> Pair a a` `divMod`, with the receiver as divisor. */
  divModTo: Binary<Both>;
  /** `safeDivModTo :: a ~> a -> Maybe (Pair a a)` `safeDivMod`, with the receiver as divisor. */
  safeDivModTo: Binary<MaybeBoth>;
  /** `toBigInt :: a ~> () -> bigint` The value as a BigInt. */
  toBigInt: Unary<Always<bigint>>;
}

/** Whole numbers, with division and remainder. */
export interface Integral extends Real, Enum, Methods<IntegralSignatures> {}

type Parts = Pair<unknown, unknown>;

/** A division, with its safe twin and the flipped twin of each. */
const division = (name: string, derive?: MethodSpec['derive']): Record<string, MethodSpec> => ({
  ...partial(name, binary(derive)),
  [`${name}To`]: flipped(name),
  [`${safeName(name)}To`]: flipped(safeName(name)),
});

const half =
  (whole: string, field: 'fst' | 'snd'): MethodSpec['derive'] =>
  (own) =>
    andThen(own[whole], (parts: Parts) => parts[field]);

/** `quot` rounds toward zero, so it is one too high exactly when the remainder and the divisor differ in sign. */
const divMod: MethodSpec['derive'] = ({ quotRem, toBigInt }, name) => {
  const plus = dispatcher(numInstances, 'plus', name);
  const minus = dispatcher(numInstances, 'minus', name);
  const fromBigInt = dispatcher(numInstances, 'fromBigInt', name);
  return andThen(quotRem, (parts: Parts, _, divisor) =>
    (toBigInt(parts.snd) as bigint) * (toBigInt(divisor) as bigint) < 0n
      ? Pair(minus(parts.fst, fromBigInt(divisor, 1n)))(plus(parts.snd, divisor))
      : parts,
  );
};

export const integralClass = defineClass('Integral', ['Real', 'Enum'], {
  ...division('quotRem'),
  ...division('quot', half('quotRem', 'fst')),
  ...division('rem', half('quotRem', 'snd')),
  ...division('divMod', divMod),
  ...division('div', half('divMod', 'fst')),
  ...division('mod', half('divMod', 'snd')),
  toBigInt: unary(),
});

export const integralInstances = /* @__PURE__ */ withInstances(integralClass, {
  BigInt: { quotRem: (a: bigint, b: bigint) => (b ? Pair(a / b)(a % b) : zeroDivisor(b)), toBigInt: identity },
});

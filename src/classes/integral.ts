// Division    a = plus(times(quot(a, b), b), rem(a, b)) = plus(times(div(a, b), b), mod(a, b))
// Remainder   rem(a, b) has the sign of a, mod(a, b) has the sign of b, and both are smaller than b in size
import { defineClass, type MethodSpec } from '../core/class.js';
import { borrow } from '../core/lookup.js';
import type { Maybe, MaybeKind } from '../data/maybe.js';
import { Pair } from '../data/pair.js';
import { publish } from '../define/publish.js';
import type { Kind } from '../typing/kind.js';
import type { Always, Binary, Itself, Methods, Own, Unary } from '../typing/signature.js';
import { enumClass, type Enum } from './enum.js';
import { numClass } from './num.js';
import { realClass, type Real } from './real.js';
import { andThen, binary, flipped, partial, safeName, unary } from './shapes.js';

export interface Both extends Kind {
  readonly type: Pair<this['element'], this['element']>;
}

export interface MaybeBoth extends Kind {
  readonly type: Maybe<Pair<this['element'], this['element']>>;
}

type Division<Name extends string, Result extends Kind, SafeResult extends Kind> = Record<
  Name | `${Name}To`,
  Binary<Result>
> &
  Record<`safe${Capitalize<Name>}${'' | 'To'}`, Binary<SafeResult>>;

export interface IntegralSignatures
  extends Division<'quot' | 'rem' | 'div' | 'mod', Itself, MaybeKind>, Division<'quotRem' | 'divMod', Both, MaybeBoth> {
  toBigInt: Unary<Always<bigint>>;
}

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
  const { plus, minus, fromBigInt } = borrow(numClass, name);
  return andThen(quotRem, (parts: Parts, _, divisor) =>
    (toBigInt(parts.snd) as bigint) * (toBigInt(divisor) as bigint) < 0n
      ? Pair(minus(parts.fst, fromBigInt(divisor, 1n)))(plus(parts.snd, divisor))
      : parts,
  );
};

export const integralClass = defineClass<IntegralSignatures>('Integral', [realClass, enumClass], {
  ...division('quotRem'),
  ...division('quot', half('quotRem', 'fst')),
  ...division('rem', half('quotRem', 'snd')),
  ...division('divMod', divMod),
  ...division('div', half('divMod', 'fst')),
  ...division('mod', half('divMod', 'snd')),
  toBigInt: unary(),
});

/** Whole numbers, with division and remainder. */
export interface Integral extends Real, Enum, Methods<IntegralSignatures> {}
export const Integral = /* @__PURE__ */ publish<IntegralSignatures, Own<Integral, Real & Enum>>(integralClass);

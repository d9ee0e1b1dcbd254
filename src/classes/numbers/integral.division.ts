// The methods of Integral that need no data type.
import type { Pair } from '../../constructors/pair.js';
import { createMethod, type Method, type MethodSpec } from '../../core/class.js';
import { instancesOfBuiltInClasses } from '../../core/lookup.js';
import { flooredQuotient, modulus, remainder, truncatedQuotient } from '../../numeric/number-division.js';
import { notFinite, toExactBigInt, zeroDivisor } from '../../numeric/numbers.js';
import { isFinite } from '../../realm/intrinsics.js';
import { andThen, flippedMethod, identity, OPERAND } from '../shared/method-helpers.js';

export type QuotientAndRest = Pair<unknown, unknown>;

/**
 * Number had no Integral in earlier releases, so a program may give it one, which takes the place of ours. Each call
 * looks for it, as the methods may have been installed first.
 */
export function replaceableOnNumber(method: Method): Method {
  const { key, forNatives } = method;
  const ours = forNatives.Number!;
  function onNumber(a: unknown, b: unknown): unknown {
    const programs = instancesOfBuiltInClasses?.natives.Number?.implementations[key];
    return programs ? programs(a, b) : ours(a, b);
  }
  return { ...method, forNatives: { ...forNatives, Number: onNumber } };
}

export const flippedDivision = (name: string, original: Method): Method =>
  replaceableOnNumber(flippedMethod(name, original));

export function divisionMethod(
  name: string,
  divideBigInts: (a: bigint, b: bigint) => unknown,
  divideNumbers: (a: number, b: number) => unknown,
  derive?: MethodSpec['derive'],
): Method {
  function onNumbers(a: number, b: number): unknown {
    if (!isFinite(a)) return notFinite(a);
    if (!isFinite(b)) return notFinite(b);
    return b ? divideNumbers(a, b) : zeroDivisor(b);
  }
  const onBigInts = (a: bigint, b: bigint) => (b ? divideBigInts(a, b) : zeroDivisor(b));
  const forNatives = { Number: onNumbers, BigInt: onBigInts };
  return replaceableOnNumber(createMethod('Integral', name, { takes: OPERAND, derive, forNatives }));
}

const fieldOf =
  (whole: string, field: 'fst' | 'snd'): MethodSpec['derive'] =>
  (own) =>
    andThen(own[whole], (parts: QuotientAndRest) => parts[field]);

/** `quot` rounds toward zero, so it is one too high exactly when the remainder and the divisor differ in sign. */
export const isTooHigh = (rest: unknown, divisor: unknown): boolean => (rest as bigint) * (divisor as bigint) < 0n;

export const floorOf = (a: bigint, b: bigint): bigint => (isTooHigh(a % b, b) ? a / b - 1n : a / b);

export const modulusOf = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;

export const quot = /* @__PURE__ */ divisionMethod(
  'quot',
  (a, b) => a / b,
  truncatedQuotient,
  /* @__PURE__ */ fieldOf('quotRem', 'fst'),
);
export const quotTo = /* @__PURE__ */ flippedDivision('quotTo', quot);

export const rem = /* @__PURE__ */ divisionMethod(
  'rem',
  (a, b) => a % b,
  remainder,
  /* @__PURE__ */ fieldOf('quotRem', 'snd'),
);
export const remTo = /* @__PURE__ */ flippedDivision('remTo', rem);

export const div = /* @__PURE__ */ divisionMethod(
  'div',
  floorOf,
  flooredQuotient,
  /* @__PURE__ */ fieldOf('divMod', 'fst'),
);
export const divTo = /* @__PURE__ */ flippedDivision('divTo', div);

export const mod = /* @__PURE__ */ divisionMethod('mod', modulusOf, modulus, /* @__PURE__ */ fieldOf('divMod', 'snd'));
export const modTo = /* @__PURE__ */ flippedDivision('modTo', mod);

export const toBigInt = /* @__PURE__ */ replaceableOnNumber(
  /* @__PURE__ */ createMethod('Integral', 'toBigInt', {
    takes: [],
    forNatives: { Number: toExactBigInt, BigInt: identity },
  }),
);

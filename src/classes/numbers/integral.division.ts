// The methods of Integral that need no data type.
import type { Pair } from '../../constructors/pair.js';
import { createMethod, type Method, type MethodSpec } from '../../core/class.js';
import { zeroDivisor } from '../../numeric/numbers.js';
import { andThen, flippedMethod, identity, OPERAND } from '../shared/method-helpers.js';

export type QuotientAndRest = Pair<unknown, unknown>;

export const divisionMethod = (
  name: string,
  divide: (a: bigint, b: bigint) => unknown,
  derive?: MethodSpec['derive'],
): Method =>
  createMethod('Integral', name, {
    takes: OPERAND,
    derive,
    forNatives: { BigInt: (a: bigint, b: bigint) => (b ? divide(a, b) : zeroDivisor(b)) },
  });

const fieldOf =
  (whole: string, field: 'fst' | 'snd'): MethodSpec['derive'] =>
  (own) =>
    andThen(own[whole], (parts: QuotientAndRest) => parts[field]);

/** `quot` rounds toward zero, so it is one too high exactly when the remainder and the divisor differ in sign. */
export const isTooHigh = (remainder: unknown, divisor: unknown): boolean =>
  (remainder as bigint) * (divisor as bigint) < 0n;

export const floorOf = (a: bigint, b: bigint): bigint => (isTooHigh(a % b, b) ? a / b - 1n : a / b);

export const modulusOf = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;

export const quot = /* @__PURE__ */ divisionMethod('quot', (a, b) => a / b, /* @__PURE__ */ fieldOf('quotRem', 'fst'));
export const quotTo = /* @__PURE__ */ flippedMethod('quotTo', quot);

export const rem = /* @__PURE__ */ divisionMethod('rem', (a, b) => a % b, /* @__PURE__ */ fieldOf('quotRem', 'snd'));
export const remTo = /* @__PURE__ */ flippedMethod('remTo', rem);

export const div = /* @__PURE__ */ divisionMethod('div', floorOf, /* @__PURE__ */ fieldOf('divMod', 'fst'));
export const divTo = /* @__PURE__ */ flippedMethod('divTo', div);

export const mod = /* @__PURE__ */ divisionMethod('mod', modulusOf, /* @__PURE__ */ fieldOf('divMod', 'snd'));
export const modTo = /* @__PURE__ */ flippedMethod('modTo', mod);

export const toBigInt = /* @__PURE__ */ createMethod('Integral', 'toBigInt', {
  takes: [],
  forNatives: { BigInt: identity },
});

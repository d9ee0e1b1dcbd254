// The methods of Integral that need no data type.
import { method, type Method, type MethodSpec } from '../core/class.js';
import type { Pair } from '../data/pair.js';
import { zeroDivisor } from '../numeric/numbers.js';
import { andThen, flipped, identity, OPERAND } from './shared/shapes.js';

export type Parts = Pair<unknown, unknown>;

export const division = (
  name: string,
  divide: (a: bigint, b: bigint) => unknown,
  derive?: MethodSpec['derive'],
): Method =>
  method('Integral', name, {
    takes: OPERAND,
    derive,
    given: { BigInt: (a: bigint, b: bigint) => (b ? divide(a, b) : zeroDivisor(b)) },
  });

const half =
  (whole: string, field: 'fst' | 'snd'): MethodSpec['derive'] =>
  (own) =>
    andThen(own[whole], (parts: Parts) => parts[field]);

/** `quot` rounds toward zero, so it is one too high exactly when the remainder and the divisor differ in sign. */
export const isTooHigh = (remainder: unknown, divisor: unknown): boolean =>
  (remainder as bigint) * (divisor as bigint) < 0n;

export const floorOf = (a: bigint, b: bigint): bigint => (isTooHigh(a % b, b) ? a / b - 1n : a / b);

export const modulusOf = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;

export const quot = /* @__PURE__ */ division('quot', (a, b) => a / b, /* @__PURE__ */ half('quotRem', 'fst'));
export const quotTo = /* @__PURE__ */ flipped('quotTo', quot);

export const rem = /* @__PURE__ */ division('rem', (a, b) => a % b, /* @__PURE__ */ half('quotRem', 'snd'));
export const remTo = /* @__PURE__ */ flipped('remTo', rem);

export const div = /* @__PURE__ */ division('div', floorOf, /* @__PURE__ */ half('divMod', 'fst'));
export const divTo = /* @__PURE__ */ flipped('divTo', div);

export const mod = /* @__PURE__ */ division('mod', modulusOf, /* @__PURE__ */ half('divMod', 'snd'));
export const modTo = /* @__PURE__ */ flipped('modTo', mod);

export const toBigInt = /* @__PURE__ */ method('Integral', 'toBigInt', { takes: [], given: { BigInt: identity } });

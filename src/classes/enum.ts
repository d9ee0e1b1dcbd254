// Round trip   toEnum(fromEnum(a)) = a, for a type with whole steps
// Inverse      pred(succ(a)) = a, short of the last value
import { aBigInt, sameType } from '../core/checks.js';
import { defineClass, type Dictionary, type MethodSpec } from '../core/class.js';
import { outOfRange, settle } from '../core/errors.js';
import { _maxBound_, _minBound_ } from '../core/keys.js';
import { methodOf } from '../core/lookup.js';
import { callCurried } from '../core/method.js';
import { countSteps, Enumeration, withSource, type EnumerationKind } from '../data/enumeration.js';
import type { Maybe, MaybeKind } from '../data/maybe.js';
import { publish, strong } from '../define/publish.js';
import { deepShow } from '../structural/show.js';
import type { Made, Peer } from '../typing/kind.js';
import type { Always, Binary, Methods, Nullary, Signature, StrongMethods, Unary } from '../typing/signature.js';
import { constant, partial, unary } from './shapes.js';

export interface SteppedRange extends Signature {
  readonly method: <T, U extends Peer<T>>(this: T, next: U) => (last: Peer<T>) => Enumeration<Made<T>>;
  readonly pure: <T extends this['self'], U extends Peer<T>, V extends Peer<T>>(
    first: T,
    next: U,
    last: V,
  ) => Enumeration<Made<T>>;
  readonly instance: (next: this['self']) => (last: this['self']) => Enumeration<this['self']>;
}

export interface EnumSignatures {
  toEnum: Nullary<[position: bigint]>;
  safeToEnum: Nullary<[position: bigint], MaybeKind>;
  fromEnum: Unary<Always<bigint>>;
  succ: Unary;
  safeSucc: Unary<MaybeKind>;
  pred: Unary;
  safePred: Unary<MaybeKind>;
  enumFrom: Unary<EnumerationKind>;
  enumFromThen: Binary<EnumerationKind>;
  enumFromTo: Binary<EnumerationKind>;
  enumFromThenTo: SteppedRange;
}

/** The four range methods, from one function whose `next` and `last` may be missing. */
export const ranges = <T>(range: (first: T, next?: T, last?: T) => unknown) => ({
  enumFrom: (first: T) => range(first),
  enumFromThen: (first: T, next: T) => range(first, next),
  enumFromTo: (first: T, last: T) => range(first, undefined, last),
  enumFromThenTo: range,
});

export function enumerate(first: unknown, next: unknown, end: Maybe<bigint>, elementAt: (index: bigint) => unknown) {
  const call = () => (next === undefined ? '[_enumFrom_]()' : `[_enumFromThen_](${deepShow(next)})`);
  return Enumeration(end)([withSource(() => `i => (${deepShow(first)})${call()}[_at_](i)`, elementAt)]);
}

const positionOf = (own: Dictionary, value: unknown): bigint => aBigInt(own.fromEnum(value), 'fromEnum');

/** The position of the bound that `step` leads to. It is looked up late, so Bounded may be defined after Enum. */
function boundAhead(own: Dictionary, self: unknown, step: bigint): bigint | undefined {
  const bound = methodOf(self, step < 0n ? _minBound_ : _maxBound_);
  return bound ? positionOf(own, callCurried(bound, 0, [self])) : undefined;
}

const neighbour = (step: bigint): MethodSpec =>
  unary((own) => (self) => {
    const position = positionOf(own, self);
    return position === boundAhead(own, self, step)
      ? outOfRange(`a value other than the ${step < 0n ? 'first' : 'last'}`, self)
      : own.toEnum(self, position + step);
  });

const range = (...takes: MethodSpec['takes']): MethodSpec => ({
  takes,
  derive: (own, name) =>
    ranges((first, next, last) => {
      const start = positionOf(own, first);
      const step = next === undefined ? 1n : positionOf(own, next) - start;
      const end = countSteps(start, step, last === undefined ? boundAhead(own, first, step) : positionOf(own, last));
      return enumerate(first, next, end, (index) => settle(name, own.toEnum(first, start + index * step)));
    })[name as 'enumFromThenTo'],
});

export const enumClass = defineClass<EnumSignatures>('Enum', [], {
  ...partial('toEnum', constant(aBigInt)),
  fromEnum: unary(),
  ...partial('succ', neighbour(1n)),
  ...partial('pred', neighbour(-1n)),
  enumFrom: range(),
  enumFromThen: range(sameType),
  enumFromTo: range(sameType),
  enumFromThenTo: range(sameType, sameType),
});

/** Types whose values come in a sequence. */
export interface Enum extends Methods<EnumSignatures> {}
export const Enum = /* @__PURE__ */ publish<EnumSignatures, Enum>(enumClass);

/** Enum, with `toEnum` on the type representative too. */
export interface StrongEnum extends StrongMethods<EnumSignatures> {}
export const StrongEnum = /* @__PURE__ */ strong<EnumSignatures, StrongEnum>(enumClass);

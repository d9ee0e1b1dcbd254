// Positions and neighbours: the methods of Enum that need no data type.
import { aBigInt } from '../../core/checks.js';
import { createMethod, methodWithDefault, type Dictionary, type Method, type MethodSpec } from '../../core/class.js';
import { outOfRange, type Refusal } from '../../core/errors.js';
import { findImplementation } from '../../core/lookup.js';
import { wholePartOf } from '../../numeric/numbers.js';
import { $Number } from '../../realm/intrinsics.js';
import { noSuchPosition } from '../../user-instances/derived/by-position.js';
import { identity } from '../shared/method-helpers.js';
import { maxBound, minBound } from './bounded.js';

export const toEnum = /* @__PURE__ */ createMethod('Enum', 'toEnum', {
  takes: [aBigInt],
  constant: true,
  forNatives: {
    Number: (_, position: bigint) => $Number(position),
    BigInt: (_, position) => position,
    Boolean: (_, position: bigint) => position === 1n || (position === 0n ? false : noSuchPosition(position, 2)),
  },
});

export const fromEnum = /* @__PURE__ */ createMethod('Enum', 'fromEnum', {
  takes: [],
  forNatives: { Number: wholePartOf, BigInt: identity, Boolean: (x) => (x ? 1n : 0n) },
});

export const positionOf = (own: Dictionary, value: unknown): bigint => aBigInt(own.fromEnum(value), 'fromEnum');

/** The position of the bound that `step` leads to. It is looked up late, so Bounded may be defined after Enum. */
export function boundAhead(own: Dictionary, self: unknown, step: bigint): bigint | undefined {
  const bound = findImplementation(step < 0n ? minBound : maxBound, self);
  return bound && positionOf(own, bound(self));
}

const noNeighbour = (end: 'first' | 'last', value: unknown): Refusal =>
  outOfRange(`a value other than the ${end}`, value);

const neighbourMethod = (name: string, step: bigint, forNatives: MethodSpec['forNatives']): Method =>
  methodWithDefault(name, [toEnum, fromEnum], {
    takes: [],
    forNatives,
    derive: (own) => (self) => {
      const position = positionOf(own, self);
      return position === boundAhead(own, self, step)
        ? noNeighbour(step < 0n ? 'first' : 'last', self)
        : own.toEnum(self, position + step);
    },
  });

export const succ = /* @__PURE__ */ neighbourMethod('succ', 1n, {
  Number: (x: number) => x + 1,
  BigInt: (n: bigint) => n + 1n,
  Boolean: (x: boolean) => (x ? noNeighbour('last', x) : true),
});

export const pred = /* @__PURE__ */ neighbourMethod('pred', -1n, {
  Number: (x: number) => x - 1,
  BigInt: (n: bigint) => n - 1n,
  Boolean: (x: boolean) => (x ? false : noNeighbour('first', x)),
});

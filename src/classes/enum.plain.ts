// The methods of Enum that need no data type.
import { aBigInt } from '../core/checks.js';
import { derived, method, type Dictionary, type Method } from '../core/class.js';
import { outOfRange } from '../core/errors.js';
import { findMethod } from '../core/lookup.js';
import { noSuchPosition } from '../deriving/enumerations.js';
import { wholePartOf } from '../numeric/numbers.js';
import { $BigInt, $Number } from '../realm/intrinsics.js';
import { maxBound, minBound } from './bounded.js';
import { identity } from './shared/shapes.js';

export const toEnum = /* @__PURE__ */ method('Enum', 'toEnum', {
  takes: [aBigInt],
  constant: true,
  given: {
    Number: (_, position: bigint) => $Number(position),
    BigInt: (_, position) => position,
    Boolean: (_, position: bigint) => noSuchPosition(position, 2) ?? position === 1n,
  },
});

export const fromEnum = /* @__PURE__ */ method('Enum', 'fromEnum', {
  takes: [],
  given: { Number: wholePartOf, BigInt: identity, Boolean: $BigInt },
});

export const positionOf = (own: Dictionary, value: unknown): bigint => aBigInt(own.fromEnum(value), 'fromEnum');

/** The position of the bound that `step` leads to. It is looked up late, so Bounded may be defined after Enum. */
export function boundAhead(own: Dictionary, self: unknown, step: bigint): bigint | undefined {
  const bound = findMethod(step < 0n ? minBound : maxBound, self);
  return bound && positionOf(own, bound(self));
}

const neighbour = (name: string, step: bigint, ofNumber: (x: number) => number): Method =>
  derived(name, [toEnum, fromEnum], {
    takes: [],
    given: { Number: ofNumber },
    derive: (own) => (self) => {
      const position = positionOf(own, self);
      return position === boundAhead(own, self, step)
        ? outOfRange(`a value other than the ${step < 0n ? 'first' : 'last'}`, self)
        : own.toEnum(self, position + step);
    },
  });

export const succ = /* @__PURE__ */ neighbour('succ', 1n, (x) => x + 1);

export const pred = /* @__PURE__ */ neighbour('pred', -1n, (x) => x - 1);

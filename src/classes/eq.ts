import { anything } from '../core/checks.js';
import { defineClass, withInstances, type ClassRules } from '../core/class.js';
import { _equals_ } from '../core/keys.generated.js';
import { unbox } from '../core/natives.js';
import { ownerOf, type Implementation, type TypeRecord } from '../core/records.js';
import { deepEquals } from '../structural/equals.js';
import type { Methods, Signature } from '../typing/signature.js';
import { andThen } from './shared/shapes.js';

export interface Equality extends Signature {
  readonly method: (other: unknown) => boolean;
  readonly pure: (value: unknown, other: unknown) => boolean;
  readonly instance: (other: this['self']) => boolean;
}

export interface EqSignatures {
  /** `equals :: a ~> a -> boolean` Whether the two are equal. Values of different types never are. */
  equals: Equality;
  /** `notEquals :: a ~> a -> boolean` The negation of `equals`. */
  notEquals: Equality;
}

/** Types whose values can be tested for equality. */
export interface Eq extends Methods<EqSignatures> {}

const negated = (equals: Implementation): Implementation => andThen(equals, (equal) => !equal);

// `/pure` answers for any value that could be an element, with or without an instance.
export const equalsOfAny = deepEquals;
export const notEqualsOfAny = /* @__PURE__ */ negated(deepEquals);

export const eqClass = /* @__PURE__ */ defineClass('Eq', [], {
  equals: { takes: [anything], alias: 'equals' },
  notEquals: { takes: [anything], derive: (own) => negated(own.equals) },
});

/** By constructor, and then part by part. */
export const structuralEq = { equals: deepEquals };

export const eqInstances = /* @__PURE__ */ withInstances(eqClass, {
  Array: structuralEq,
  String: structuralEq,
  Number: structuralEq,
  BigInt: structuralEq,
  Boolean: structuralEq,
  Object: structuralEq,
  Map: structuralEq,
  Set: structuralEq,
  Date: structuralEq,
  Error: structuralEq,
  RegExp: structuralEq,
  TypedArray: structuralEq,
});

/** A user's implementation sees only values of its own type, which a subclass with an Eq of its own is not. */
const withinType =
  (acrossTypes: boolean) =>
  (given: Implementation, type: TypeRecord): Implementation =>
  (self, other) => {
    const value = unbox(other);
    const isPeer = type.has(value) && ownerOf(self, _equals_)?.id === ownerOf(value, _equals_)?.id;
    return isPeer ? given(self, value) : acrossTypes;
  };

export const eqRules = (): ClassRules => ({ guards: { equals: withinType(false), notEquals: withinType(true) } });

// Reflexivity    equals(a, a)
// Symmetry       equals(a, b) = equals(b, a)
// Transitivity   equals(a, b) and equals(b, c) imply equals(a, c)
import { anything } from '../core/checks.js';
import { defineClass } from '../core/class.js';
import { unbox } from '../core/native-types.js';
import type { Implementation, TypeRecord } from '../core/records.js';
import { publish } from '../define/publish.js';
import type { Methods, Signature } from '../typing/signature.js';
import { andThen } from './shapes.js';

export interface Equality extends Signature {
  readonly method: (other: unknown) => boolean;
  readonly pure: (value: unknown, other: unknown) => boolean;
  readonly instance: (other: this['self']) => boolean;
}

export interface EqSignatures {
  equals: Equality;
  notEquals: Equality;
}

export const eqClass = defineClass<EqSignatures>('Eq', [], {
  equals: { takes: [anything], alias: 'equals' },
  notEquals: { takes: [anything], derive: ({ equals }) => andThen(equals, (equal) => !equal) },
});

/** A user's implementation sees only values of its own type. */
const withinType =
  (acrossTypes: boolean) =>
  (given: Implementation, type: TypeRecord): Implementation =>
  (self, other) => {
    const value = unbox(other);
    return type.has(value) ? given(self, value) : acrossTypes;
  };

/** Types whose values can be tested for equality. */
export interface Eq extends Methods<EqSignatures> {}
export const Eq = /* @__PURE__ */ publish<EqSignatures, Eq>(eqClass, () => ({
  guards: { equals: withinType(false), notEquals: withinType(true) },
}));

import { anything } from '../core/checks.js';
import { defineClass, derived, method, type ClassRules } from '../core/class.js';
import { _equals_ } from '../core/keys.generated.js';
import { unbox } from '../core/natives.js';
import { ownerOf, type Implementation, type TypeRecord } from '../core/records.js';
import { deriveEq } from '../deriving/structure.js';
import { publish } from '../instances/publish.js';
import { deepEquals } from '../structural/equals.js';
import type { Class } from '../typing/class.js';
import type { Methods, Signature } from '../typing/signature.js';
import { forAllData } from './shared/everywhere.js';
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

export const equals = /* @__PURE__ */ method('Eq', 'equals', {
  takes: [anything],
  alias: 'equals',
  given: /* @__PURE__ */ forAllData(deepEquals),
});

export const notEquals = /* @__PURE__ */ derived('notEquals', [equals], {
  takes: [anything],
  derive: (own) => andThen(own.equals, (isEqual) => !isEqual),
});

export const eqClass = /* @__PURE__ */ defineClass('Eq', [], [equals, notEquals]);

/** A user's implementation sees only values of its own type, which a subclass with an Eq of its own is not. */
const withinType =
  (acrossTypes: boolean) =>
  (given: Implementation, type: TypeRecord): Implementation =>
  (self, other) => {
    const value = unbox(other);
    const isPeer = type.has(value) && ownerOf(self, _equals_)?.id === ownerOf(value, _equals_)?.id;
    return isPeer ? given(self, value) : acrossTypes;
  };

const eqRules = (): ClassRules => ({ guards: { equals: withinType(false), notEquals: withinType(true) } });

export const Eq: Class<EqSignatures, Eq> = /* @__PURE__ */ publish('Eq', false, eqClass, eqRules, deriveEq);

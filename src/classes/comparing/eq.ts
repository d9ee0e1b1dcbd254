import { anything } from '../../core/checks.js';
import { createMethod, defineClass, methodWithDefault, type ClassRules } from '../../core/class.js';
import { _equals_ } from '../../core/keys.generated.js';
import { unbox } from '../../core/natives.js';
import { instanceOwnerOf, type Implementation, type TypeInfo } from '../../core/type-info.js';
import { deepEquals } from '../../structural/equals.js';
import type { Methods, Signature } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { deriveEq } from '../../user-instances/derived/eq-and-show.js';
import { andThen } from '../shared/method-helpers.js';
import { forEveryDataNative } from './data-natives.js';

export interface Equality extends Signature {
  readonly method: (other: unknown) => boolean;
  readonly pure: (value: unknown, other: unknown) => boolean;
  readonly instance: (other: this['self']) => boolean;
}

export interface EqSignatures {
  /**
   * `equals :: a ~> a -> boolean`
   * Tests whether two values are equal, by their contents. Values of different types are never equal.
   */
  equals: Equality;
  /** `notEquals :: a ~> a -> boolean` Tests whether two values differ. It is the opposite of `equals`. */
  notEquals: Equality;
}

/** Types whose values can be tested for equality. */
export interface Eq extends Methods<EqSignatures> {}

export const equals = /* @__PURE__ */ createMethod('Eq', 'equals', {
  takes: [anything],
  alias: 'equals',
  forNatives: /* @__PURE__ */ forEveryDataNative(deepEquals),
});

export const notEquals = /* @__PURE__ */ methodWithDefault('notEquals', [equals], {
  takes: [anything],
  derive: (own) => andThen(own.equals, (isEqual) => !isEqual),
});

export const eqClass = /* @__PURE__ */ defineClass('Eq', [], [equals, notEquals]);

/** A user's implementation sees only values of its own type, which a subclass with an Eq of its own is not. */
const answeringForOtherTypes =
  (acrossTypes: boolean) =>
  (implementation: Implementation, type: TypeInfo): Implementation =>
  (self, other) => {
    const value = unbox(other);
    const isPeer = type.has(value) && instanceOwnerOf(self, _equals_)?.id === instanceOwnerOf(value, _equals_)?.id;
    return isPeer ? implementation(self, value) : acrossTypes;
  };

const eqRules = (): ClassRules => ({
  meansEqual: { equals: (result) => !!result, notEquals: (result) => !result },
  guards: { equals: answeringForOtherTypes(false), notEquals: answeringForOtherTypes(true) },
});

export const Eq = /* @__PURE__ */ classObject<EqSignatures, Eq>(eqClass, { rules: eqRules, deriver: deriveEq });

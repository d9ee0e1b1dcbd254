import { createMethod, defineClass } from '../../core/class.js';
import { constantDispatcher } from '../../core/constants.js';
import type { Methods, Nullary, StrongMethods } from '../../type-level/signature.js';
import { classObject, strongClassObject, type Deriver } from '../../user-instances/class-object.js';
import { boundOfFields } from '../../user-instances/derived/bounds.js';
import { assertCountable, methodsByPosition } from '../../user-instances/derived/by-position.js';

export interface BoundedSignatures {
  /** `minBound :: () -> a` Returns the least value of the type. */
  minBound: Nullary;
  /** `maxBound :: () -> a` Returns the greatest value of the type. */
  maxBound: Nullary;
}

/** Types with a least and a greatest value. */
export interface Bounded extends Methods<BoundedSignatures> {}

/** Bounded, with the bounds on the type representative too. */
export interface StrongBounded extends StrongMethods<BoundedSignatures> {}

export const minBound = /* @__PURE__ */ createMethod('Bounded', 'minBound', {
  takes: [],
  constant: true,
  forNatives: { Number: () => -Infinity, Boolean: () => false },
});

export const maxBound = /* @__PURE__ */ createMethod('Bounded', 'maxBound', {
  takes: [],
  constant: true,
  forNatives: { Number: () => Infinity, Boolean: () => true },
});

export const boundedClass = /* @__PURE__ */ defineClass('Bounded', [], [minBound, maxBound]);

/** For a type with one constructor, each field's bound. That needs a value, to know the fields' types. */
const deriveBounded: Deriver = (type, cannotDerive, isStrong) => {
  const { 0: only, length } = type.variants;
  if (isStrong || length !== 1 || !only.fields.length) {
    assertCountable(type, cannotDerive);
    return { methods: methodsByPosition(type) };
  }
  const methods = {
    minBound: boundOfFields(only, constantDispatcher(minBound), true),
    maxBound: boundOfFields(only, constantDispatcher(maxBound), false),
  };
  return { methods, strength: 'plain' };
};

export const Bounded = /* @__PURE__ */ classObject<BoundedSignatures, Bounded>(boundedClass, {
  deriver: deriveBounded,
});

export const StrongBounded = /* @__PURE__ */ strongClassObject<BoundedSignatures, StrongBounded>(boundedClass, {
  deriver: deriveBounded,
});

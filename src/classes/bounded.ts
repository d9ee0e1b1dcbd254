import { defineClass, method } from '../core/class.js';
import { constantDispatcher } from '../core/constants.js';
import { boundOfFields } from '../deriving/bounds.js';
import { assertCountable, counted } from '../deriving/enumerations.js';
import type { Deriver } from '../instances/deriver.js';
import { publish } from '../instances/publish.js';
import type { Class } from '../typing/class.js';
import type { Methods, Nullary, StrongMethods } from '../typing/signature.js';

export interface BoundedSignatures {
  /** `minBound :: () -> a` The least value of the type. */
  minBound: Nullary;
  /** `maxBound :: () -> a` The greatest value of the type. */
  maxBound: Nullary;
}

/** Types with a least and a greatest value. */
export interface Bounded extends Methods<BoundedSignatures> {}

/** Bounded, with the bounds on the type representative too. */
export interface StrongBounded extends StrongMethods<BoundedSignatures> {}

export const minBound = /* @__PURE__ */ method('Bounded', 'minBound', {
  takes: [],
  constant: true,
  given: { Number: () => -Infinity, Boolean: () => false },
});

export const maxBound = /* @__PURE__ */ method('Bounded', 'maxBound', {
  takes: [],
  constant: true,
  given: { Number: () => Infinity, Boolean: () => true },
});

export const boundedClass = /* @__PURE__ */ defineClass('Bounded', [], [minBound, maxBound]);

/** For a type with one constructor, each field's bound. That needs a value, to know the fields' types. */
const deriveBounded: Deriver = (type, refuse, isStrong) => {
  const { 0: only, length } = type.variants;
  if (isStrong || length !== 1 || !only.fields.length) {
    assertCountable(type, refuse);
    return { given: counted(type) };
  }
  const given = {
    minBound: boundOfFields(only, constantDispatcher(minBound), true),
    maxBound: boundOfFields(only, constantDispatcher(maxBound), false),
  };
  return { given, origin: 'plain' };
};

export const Bounded: Class<BoundedSignatures, Bounded> = /* @__PURE__ */ publish(
  'Bounded',
  false,
  boundedClass,
  undefined,
  deriveBounded,
);

export const StrongBounded: Class<BoundedSignatures, StrongBounded> = /* @__PURE__ */ publish(
  'StrongBounded',
  true,
  boundedClass,
  undefined,
  deriveBounded,
);

import { createMethod, defineClass } from '../../core/class.js';
import { concatArrays } from '../../realm/arrays.js';
import type { Binary, Methods, Own } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { flippedMethod, OPERAND } from '../shared/method-helpers.js';
import type { Functor } from './functor.js';

export interface AltSignatures {
  /**
   * `alt :: f a ~> f a -> f a`
   * Tries the receiver, and then the argument. A Maybe or an Either keeps the first that has a value, and arrays are
   * concatenated.
   */
  alt: Binary;
  /** `altTo :: f a ~> f a -> f a` Like `alt`, but it tries the argument first. */
  altTo: Binary;
}

/** Containers that offer a fallback: if one has no value, another is used. */
export interface Alt extends Functor, Methods<AltSignatures> {}

export const alt = /* @__PURE__ */ createMethod('Alt', 'alt', {
  takes: OPERAND,
  alias: 'alt',
  forNatives: { Array: concatArrays },
});

export const altTo = /* @__PURE__ */ flippedMethod('altTo', alt);

export const altClass = /* @__PURE__ */ defineClass('Alt', ['Functor'], [alt, altTo]);

export const Alt = /* @__PURE__ */ classObject<AltSignatures, Own<Alt, Functor>>(altClass);

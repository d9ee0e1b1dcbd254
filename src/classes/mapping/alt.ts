import { createMethod, defineClass } from '../../core/class.js';
import { concatArrays } from '../../realm/arrays.js';
import type { Binary, Methods, Own } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { flippedMethod, OPERAND } from '../shared/method-helpers.js';
import type { Functor } from './functor.js';

export interface AltSignatures {
  /** `alt :: f a ~> f a -> f a` A choice between the two, with the receiver first. */
  alt: Binary;
  /** `altTo :: f a ~> f a -> f a` A choice between the two, with the argument first. */
  altTo: Binary;
}

/** Functors that offer a choice between two containers. */
export interface Alt extends Functor, Methods<AltSignatures> {}

export const alt = /* @__PURE__ */ createMethod('Alt', 'alt', {
  takes: OPERAND,
  alias: 'alt',
  forNatives: { Array: concatArrays },
});

export const altTo = /* @__PURE__ */ flippedMethod('altTo', alt);

export const altClass = /* @__PURE__ */ defineClass('Alt', ['Functor'], [alt, altTo]);

export const Alt = /* @__PURE__ */ classObject<AltSignatures, Own<Alt, Functor>>(altClass);

import { defineClass, method } from '../core/class.js';
import { publish } from '../instances/publish.js';
import { concatArrays } from '../realm/arrays.js';
import type { Class } from '../typing/class.js';
import type { Binary, Methods, Own } from '../typing/signature.js';
import type { Functor } from './functor.js';
import { flipped, OPERAND } from './shared/shapes.js';

export interface AltSignatures {
  /** `alt :: f a ~> f a -> f a` A choice between the two, with the receiver first. */
  alt: Binary;
  /** `altTo :: f a ~> f a -> f a` A choice between the two, with the argument first. */
  altTo: Binary;
}

/** Functors that offer a choice between two containers. */
export interface Alt extends Functor, Methods<AltSignatures> {}

export const alt = /* @__PURE__ */ method('Alt', 'alt', {
  takes: OPERAND,
  alias: 'alt',
  given: { Array: concatArrays },
});

export const altTo = /* @__PURE__ */ flipped('altTo', alt);

export const altClass = /* @__PURE__ */ defineClass('Alt', ['Functor'], [alt, altTo]);

export const Alt: Class<AltSignatures, Own<Alt, Functor>> = /* @__PURE__ */ publish('Alt', false, altClass);

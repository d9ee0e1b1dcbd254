import { sameType } from '../core/checks.js';
import { defineClass, withInstances, type Givens } from '../core/class.js';
import { viaAlias } from '../core/lookup.js';
import { concatArrays } from '../realm/arrays.js';
import type { Binary, Methods } from '../typing/signature.js';
import type { Functor } from './functor.js';
import { flipped } from './shared/shapes.js';

export interface AltSignatures {
  /** `alt :: f a ~> f a -> f a` A choice between the two, with the receiver first. */
  alt: Binary;
  /** `altTo :: f a ~> f a -> f a` A choice between the two, with the argument first. */
  altTo: Binary;
}

/** Functors that offer a choice between two containers. */
export interface Alt extends Functor, Methods<AltSignatures> {}

export const altClass = /* @__PURE__ */ defineClass('Alt', ['Functor'], {
  alt: { takes: [sameType], alias: 'alt' },
  altTo: /* @__PURE__ */ flipped('alt'),
});

export const altGiven: Givens = {
  Array: { alt: concatArrays },
  FantasyLand: { alt: /* @__PURE__ */ viaAlias('alt') },
};

export const altInstances = /* @__PURE__ */ withInstances(altClass, altGiven);

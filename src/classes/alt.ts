// Associativity    alt(alt(a, b), c) = alt(a, alt(b, c))
// Distributivity   map(alt(a, b), f) = alt(map(a, f), map(b, f))
import { defineClass } from '../core/class.js';
import { publish } from '../define/publish.js';
import type { Binary, Methods, Own } from '../typing/signature.js';
import { functorClass, type Functor } from './functor.js';
import { binary, flipped } from './shapes.js';

export interface AltSignatures {
  alt: Binary;
  altTo: Binary;
}

export const altClass = defineClass<AltSignatures>('Alt', [functorClass], {
  alt: { ...binary(), alias: 'alt' },
  altTo: flipped('alt'),
});

/** Functors that offer a choice between two containers. */
export interface Alt extends Functor, Methods<AltSignatures> {}
export const Alt = /* @__PURE__ */ publish<AltSignatures, Own<Alt, Functor>>(altClass);

// Associativity   append(append(a, b), c) = append(a, append(b, c))
import { defineClass } from '../core/class.js';
import { publish } from '../define/publish.js';
import type { Binary, Methods } from '../typing/signature.js';
import { binary, flipped } from './shapes.js';

export interface SemigroupSignatures {
  append: Binary;
  appendTo: Binary;
}

export const semigroupClass = defineClass<SemigroupSignatures>('Semigroup', [], {
  append: { ...binary(), alias: 'concat' },
  appendTo: flipped('append'),
});

/** Types whose values can be appended. */
export interface Semigroup extends Methods<SemigroupSignatures> {}
export const Semigroup = /* @__PURE__ */ publish<SemigroupSignatures, Semigroup>(semigroupClass);

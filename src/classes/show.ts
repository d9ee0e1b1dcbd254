// Round trip   evaluating show(a), with the constructors in scope, gives a value that equals a
import { defineClass } from '../core/class.js';
import { publish } from '../define/publish.js';
import type { Methods, Signature } from '../typing/signature.js';
import { unary } from './shapes.js';

export interface Showing extends Signature {
  readonly method: () => string;
  readonly pure: (value: unknown) => string;
  readonly instance: () => string;
}

export interface ShowSignatures {
  show: Showing;
}

export const showClass = defineClass<ShowSignatures>('Show', [], { show: unary() });

/** Types whose values can be written as JavaScript source. */
export interface Show extends Methods<ShowSignatures> {}
export const Show = /* @__PURE__ */ publish<ShowSignatures, Show>(showClass);

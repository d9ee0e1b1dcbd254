import { defineClass, method } from '../core/class.js';
import { publish } from '../instances/publish.js';
import type { Class } from '../typing/class.js';
import type { ElementOf } from '../typing/kind.js';
import type { Methods, Own, Signature } from '../typing/signature.js';
import type { Extend } from './extend.js';

export interface Extracting extends Signature {
  readonly method: <T>(this: T) => ElementOf<T>;
  readonly pure: <T extends this['self']>(container: T) => ElementOf<T>;
  readonly instance: () => ElementOf<this['self']>;
}

export interface ComonadSignatures {
  /** `extract :: w a ~> () -> a` The element in focus. */
  extract: Extracting;
}

/** Extends that always have an element in focus. */
export interface Comonad extends Extend, Methods<ComonadSignatures> {}

export const extract = /* @__PURE__ */ method('Comonad', 'extract', { takes: [], alias: 'extract' });

export const comonadClass = /* @__PURE__ */ defineClass('Comonad', ['Extend'], [extract]);

export const Comonad: Class<ComonadSignatures, Own<Comonad, Extend>> = /* @__PURE__ */ publish(
  'Comonad',
  false,
  comonadClass,
);

import { createMethod, defineClass } from '../../core/class.js';
import type { ElementOf } from '../../type-level/kind.js';
import type { Methods, Own, Signature } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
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

export const extract = /* @__PURE__ */ createMethod('Comonad', 'extract', { takes: [], alias: 'extract' });

export const comonadClass = /* @__PURE__ */ defineClass('Comonad', ['Extend'], [extract]);

export const Comonad = /* @__PURE__ */ classObject<ComonadSignatures, Own<Comonad, Extend>>(comonadClass);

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
  /** `extract :: w a ~> () -> a` Returns the container's current element, such as the second field of a Pair. */
  extract: Extracting;
}

/** Types with `extend` that always have a current element. */
export interface Comonad extends Extend, Methods<ComonadSignatures> {}

export const extract = /* @__PURE__ */ createMethod('Comonad', 'extract', { takes: [], alias: 'extract' });

export const comonadClass = /* @__PURE__ */ defineClass('Comonad', ['Extend'], [extract]);

export const Comonad = /* @__PURE__ */ classObject<ComonadSignatures, Own<Comonad, Extend>>(comonadClass);

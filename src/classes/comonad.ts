import { defineClass, withInstances, type Givens } from '../core/class.js';
import { viaAlias } from '../core/lookup.js';
import type { ElementOf } from '../typing/kind.js';
import type { Methods, Signature } from '../typing/signature.js';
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

export const comonadClass = /* @__PURE__ */ defineClass('Comonad', ['Extend'], {
  extract: { takes: [], alias: 'extract' },
});

export const comonadGiven: Givens = {
  FantasyLand: { extract: /* @__PURE__ */ viaAlias('extract') },
};

export const comonadInstances = /* @__PURE__ */ withInstances(comonadClass, comonadGiven);

import { aFunction } from '../core/checks.js';
import { defineClass, withInstances, type Givens } from '../core/class.js';
import { viaAlias } from '../core/lookup.js';
import type { ElementOf, With } from '../typing/kind.js';
import type { Methods, Signature, SomeResult } from '../typing/signature.js';

export interface Contramapping extends Signature {
  readonly method: <T, B>(this: T, f: (input: B) => ElementOf<T>) => With<T, B>;
  readonly pure: <T extends this['self'], B>(consumer: T, f: (input: B) => ElementOf<T>) => With<T, B>;
  readonly instance: (f: (input: SomeResult) => ElementOf<this['self']>) => With<this['self'], SomeResult>;
}

export interface ContravariantSignatures {
  /** `contramap :: f a ~> (b -> a) -> f b` Runs a function on each input first. */
  contramap: Contramapping;
}

/** Things that consume values, as a test or a comparator does. */
export interface Contravariant extends Methods<ContravariantSignatures> {}

export const contravariantClass = /* @__PURE__ */ defineClass('Contravariant', [], {
  contramap: { takes: [aFunction], alias: 'contramap' },
});

export const contravariantGiven: Givens = {
  FantasyLand: { contramap: /* @__PURE__ */ viaAlias('contramap') },
};

export const contravariantInstances = /* @__PURE__ */ withInstances(contravariantClass, contravariantGiven);

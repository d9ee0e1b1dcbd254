import { aFunction } from '../../core/checks.js';
import { createMethod, defineClass } from '../../core/class.js';
import type { Class } from '../../type-level/class-interface.js';
import type { ElementOf, With } from '../../type-level/kind.js';
import type { Methods, Signature, SomeResult } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';

export interface Contramapping extends Signature {
  readonly method: <T, B>(this: T, f: (input: B) => ElementOf<T>) => With<T, B>;
  readonly pure: <T extends this['self'], B>(consumer: T, f: (input: B) => ElementOf<T>) => With<T, B>;
  readonly instance: (f: (input: SomeResult) => ElementOf<this['self']>) => With<this['self'], SomeResult>;
}

export interface ContravariantSignatures {
  /**
   * `contramap :: f a ~> (b -> a) -> f b`
   * Returns a new consumer, which passes each input through the function first.
   */
  contramap: Contramapping;
}

/** Types that consume values, as a test or a comparator does. */
export interface Contravariant extends Methods<ContravariantSignatures> {}

export const contramap = /* @__PURE__ */ createMethod('Contravariant', 'contramap', {
  takes: [aFunction],
  alias: 'contramap',
});

export const contravariantClass = /* @__PURE__ */ defineClass('Contravariant', [], [contramap]);

export const Contravariant: Class<ContravariantSignatures, Contravariant> =
  /* @__PURE__ */ classObject(contravariantClass);

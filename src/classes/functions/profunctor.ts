import { aFunction } from '../../core/checks.js';
import { createMethod, defineClass } from '../../core/class.js';
import type { Callback } from '../../core/type-info.js';
import type { ContextOf, ElementOf, InputOf, PlainFunction, WithBoth } from '../../type-level/kind.js';
import type { Methods, Own, Signature } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import type { Functor } from '../mapping/functor.js';

type Input<T> = [T] extends [PlainFunction] ? InputOf<T> : ContextOf<T>;

type Promapped<T, X, B> = [T] extends [PlainFunction] ? (input: X) => B : WithBoth<T, X, B>;

export interface Promapping extends Signature {
  readonly method: {
    <T, X, B>(this: T, before: (input: X) => Input<T>, after: (output: ElementOf<T>) => B): Promapped<T, X, B>;
    <T, X>(this: T, before: (input: X) => Input<T>): <B>(after: (output: ElementOf<T>) => B) => Promapped<T, X, B>;
  };
  readonly pure: <T extends this['self'], X, B>(
    profunctor: T,
    before: (input: X) => Input<T>,
    after: (output: ElementOf<T>) => B,
  ) => Promapped<T, X, B>;
  readonly instance: (before: (input: unknown) => unknown) => (after: (output: unknown) => unknown) => unknown;
}

export interface ProfunctorSignatures {
  /**
   * `promap :: p b c ~> (a -> b) -> (c -> d) -> p a d`
   * Wraps a function in two more: the first changes its input, and the second changes its output.
   */
  promap: Promapping;
}

/** Types with an input and an output, as functions have. */
export interface Profunctor extends Functor, Methods<ProfunctorSignatures> {}

export const promap = /* @__PURE__ */ createMethod('Profunctor', 'promap', {
  takes: [aFunction, aFunction],
  alias: 'promap',
  forNatives: {
    Function: (fn: Callback, before: Callback, after: Callback) => (input: unknown) => after(fn(before(input))),
  },
});

export const profunctorClass = /* @__PURE__ */ defineClass('Profunctor', ['Functor'], [promap]);

export const Profunctor = /* @__PURE__ */ classObject<ProfunctorSignatures, Own<Profunctor, Functor>>(profunctorClass);

import { createMethod, defineClass } from '../../core/class.js';
import { isFunction } from '../../core/type-info.js';
import type { AnyTyped, ElementOf, Like, PlainFunction, With } from '../../type-level/kind.js';
import type { Methods, Signature } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { composeFunctions, flippedMethod, OPERAND, refusingThird } from '../shared/method-helpers.js';

/** An arrow of a user's type. A function, whose input can be checked, has its own overload. */
type Arrow = AnyTyped | { readonly call?: never };

export interface Compose extends Signature {
  readonly method: (<A, B, C>(this: (a: A) => B, next: PlainFunction<C, B>) => (a: A) => C) &
    (<T extends Arrow, U extends Like<T, unknown>>(this: T, next: U) => With<T, ElementOf<U>>);
  readonly pure: (<A, B, C>(first: PlainFunction<B, A>, next: PlainFunction<C, B>) => (a: A) => C) &
    (<T extends this['self'] & Arrow, U extends Like<T, unknown>>(first: T, next: U) => With<T, ElementOf<U>>);
  readonly instance: (next: this['self']) => this['self'];
}

export interface ComposeTo extends Signature {
  readonly method: (<A, B, C>(this: (b: B) => C, first: PlainFunction<B, A>) => (a: A) => C) &
    (<T extends Arrow, U extends Like<T, unknown>>(this: T, first: U) => With<U, ElementOf<T>>);
  readonly pure: (<A, B, C>(next: PlainFunction<C, B>, first: PlainFunction<B, A>) => (a: A) => C) &
    (<T extends this['self'] & Arrow, U extends Like<T, unknown>>(next: T, first: U) => With<U, ElementOf<T>>);
  readonly instance: (first: this['self']) => this['self'];
}

export interface SemigroupoidSignatures {
  /**
   * `compose :: s a b ~> s b c -> s a c`
   * Returns a function that runs the receiver, and passes its result to the argument.
   */
  compose: Compose;
  /**
   * `composeTo :: s b c ~> s a b -> s a c`
   * Returns a function that runs the argument, and passes its result to the receiver.
   */
  composeTo: ComposeTo;
}

/** Types whose values can be composed, as functions can. */
export interface Semigroupoid extends Methods<SemigroupoidSignatures> {}

const composeTwo = /* @__PURE__ */ createMethod('Semigroupoid', 'compose', {
  takes: OPERAND,
  alias: 'compose',
  forNatives: { Function: composeFunctions },
});

export const compose = /* @__PURE__ */ refusingThird(composeTwo, isFunction);

export const composeTo = /* @__PURE__ */ refusingThird(
  /* @__PURE__ */ flippedMethod('composeTo', composeTwo),
  isFunction,
);

export const semigroupoidClass = /* @__PURE__ */ defineClass('Semigroupoid', [], [compose, composeTo]);

export const Semigroupoid = /* @__PURE__ */ classObject<SemigroupoidSignatures, Semigroupoid>(semigroupoidClass);

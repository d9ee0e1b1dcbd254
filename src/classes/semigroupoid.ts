import { sameType } from '../core/checks.js';
import { defineClass, withInstances, type Givens } from '../core/class.js';
import { viaAlias } from '../core/lookup.js';
import type { AnyTyped, ElementOf, Like, PlainFunction, With } from '../typing/kind.js';
import type { Methods, Signature } from '../typing/signature.js';
import { composeFunctions, flipped } from './shared/shapes.js';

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
  /** `compose :: s a b ~> s b c -> s a c` Runs the receiver, then the argument. */
  compose: Compose;
  /** `composeTo :: s b c ~> s a b -> s a c` Runs the argument, then the receiver. */
  composeTo: ComposeTo;
}

/** Types whose values can be joined end to end, as functions can. */
export interface Semigroupoid extends Methods<SemigroupoidSignatures> {}

export const semigroupoidClass = /* @__PURE__ */ defineClass('Semigroupoid', [], {
  compose: { takes: [sameType], alias: 'compose' },
  composeTo: /* @__PURE__ */ flipped('compose'),
});

export const semigroupoidGiven: Givens = {
  Function: { compose: composeFunctions },
  FantasyLand: { compose: /* @__PURE__ */ viaAlias('compose') },
};

export const semigroupoidInstances = /* @__PURE__ */ withInstances(semigroupoidClass, semigroupoidGiven);

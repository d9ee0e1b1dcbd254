// Composition   ap(ap(a, fs), gs) = ap(a, ap(fs, map(gs, g => f => x => g(f(x)))))
import { defineClass, type MethodSpec } from '../core/class.js';
import { borrow } from '../core/lookup.js';
import { publish } from '../define/publish.js';
import type { ElementOf, InputOf, Like, With } from '../typing/kind.js';
import type { Methods, Own, Signature, SomeResult } from '../typing/signature.js';
import { functorClass, type Functor } from './functor.js';
import { binary, flipped } from './shapes.js';

type Functions<T> = Like<T, (element: ElementOf<T>) => unknown>;
type Arguments<T> = Like<T, InputOf<ElementOf<T>>>;

export interface Applying extends Signature {
  readonly method: <T, U extends Functions<T>>(this: T, fns: U) => With<T, ElementOf<ElementOf<U>>, U>;
  readonly pure: <T extends this['self'], U extends Functions<T>>(
    values: T,
    fns: U,
  ) => With<T, ElementOf<ElementOf<U>>, U>;
  readonly instance: (
    fns: With<this['self'], (element: ElementOf<this['self']>) => SomeResult>,
  ) => With<this['self'], SomeResult>;
}

export interface ApplyingTo extends Signature {
  readonly method: <T, U extends Arguments<T>>(
    this: T & Like<T, Function>,
    values: U,
  ) => With<T, ElementOf<ElementOf<T>>, U>;
  readonly pure: <T extends this['self'], U extends Arguments<T>>(
    fns: T & Like<T, Function>,
    values: U,
  ) => With<T, ElementOf<ElementOf<T>>, U>;
  readonly instance: (values: this['self']) => Like<this['self'], unknown>;
}

export interface Keeping extends Signature {
  readonly method: <T, U extends Like<T, unknown>>(this: T, other: U) => With<T, ElementOf<U>, U>;
  readonly pure: <T extends this['self'], U extends Like<T, unknown>>(first: T, other: U) => With<T, ElementOf<U>, U>;
  readonly instance: (other: With<this['self'], SomeResult>) => With<this['self'], SomeResult>;
}

export interface Discarding extends Signature {
  readonly method: <T, U extends Like<T, unknown>>(this: T, other: U) => With<T, ElementOf<T>, U>;
  readonly pure: <T extends this['self'], U extends Like<T, unknown>>(first: T, other: U) => With<T, ElementOf<T>, U>;
  readonly instance: (other: With<this['self'], SomeResult>) => this['self'];
}

export interface ApplySignatures {
  ap: Applying;
  apTo: ApplyingTo;
  keep: Keeping;
  discard: Discarding;
}

/** Combines the receiver and then the argument, and picks one of each pair of their elements. */
const picking = (pick: (mine: unknown) => (theirs: unknown) => unknown): MethodSpec =>
  binary(({ ap }, name) => {
    const { map } = borrow(functorClass, name);
    return (self, other) => ap(other, map(self, pick));
  });

export const applyClass = defineClass<ApplySignatures>('Apply', [functorClass], {
  ap: { ...binary(), alias: 'ap' },
  apTo: flipped('ap'),
  keep: picking(() => (theirs) => theirs),
  discard: picking((mine) => () => mine),
});

/** Functors whose contained functions can be applied to contained values. */
export interface Apply extends Functor, Methods<ApplySignatures> {}
export const Apply = /* @__PURE__ */ publish<ApplySignatures, Own<Apply, Functor>>(applyClass);

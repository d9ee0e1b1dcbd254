import { Left, Right, type Either } from '../../constructors/either.js';
import { aFunction } from '../../core/checks.js';
import { defineClass } from '../../core/class.js';
import type { Callback } from '../../core/type-info.js';
import type { ElementOf, PlainFunction, ValueOf, With } from '../../type-level/kind.js';
import type { Constant, Methods, Own, OwnOrInherited, SomeElement } from '../../type-level/signature.js';
import type { SomeResult, StrongMethods } from '../../type-level/signature.js';
import type { Effect } from '../../type-level/type-with.js';
import { classObject, strongClassObject } from '../../user-instances/class-object.js';
import type { Chain } from '../mapping/chain.js';
import { addForInstances } from '../shared/method-helpers.js';
import { chainRec } from './chain-rec.method.js';

type Finished<U> = With<
  U,
  ElementOf<U> extends infer Step ? (Step extends Right<infer B, unknown> ? B : never) : never
>;

type Steps<T, A> = Effect<T, Either<A, unknown>>;

/** The steps of a function are not checked until it is called, so they may be of another type. */
type Ended<T, U> = T extends Function
  ? unknown extends Effect<T>
    ? [U] extends [PlainFunction]
      ? Finished<U>
      : unknown
    : Finished<U>
  : Finished<U>;

type EndedOn<T, U> = OwnOrInherited<T, 'chainRec', Ended<T, U>, unknown>;

export interface Recursing extends Constant {
  readonly method: {
    <T, A, U extends Steps<T, A>>(this: T, step: (seed: A) => U, seed: A): EndedOn<T, U>;
    <T, A, U extends Steps<T, A>>(this: T, step: (seed: A) => U): (seed: A) => EndedOn<T, U>;
  };
  readonly pure: <T extends this['self'], A, U extends Steps<T, A>>(
    type: T,
    step: (seed: A) => U,
    seed: A,
  ) => Ended<T, U>;
  readonly instance: (
    step: (seed: SomeElement) => With<this['self'], Either<SomeElement, SomeResult>>,
  ) => (seed: SomeElement) => ValueOf<this['self'], SomeResult, never, With<this['self'], SomeResult>>;
}

export interface ChainRecSignatures {
  /**
   * `chainRec :: (a -> m (Either a b)) -> a -> m b`
   * Runs a loop without using up the stack. The step returns a container of Eithers: each `Left` is fed back to the
   * step, and each `Right` is a result.
   */
  chainRec: Recursing;
}

/** Types with `chain` that can also loop without using up the stack. */
export interface ChainRec extends Chain, Methods<ChainRecSignatures> {}

/** ChainRec, with `chainRec` on the type representative too. */
export interface StrongChainRec extends Chain, StrongMethods<ChainRecSignatures> {}

/** Fantasy Land and Static Land hand the step two functions with which to make its answer. */
function fromAlias(step: unknown): Callback {
  const f: Function = aFunction(step, 'chainRec');
  return (seed) => f(Left, Right, seed);
}

export const chainRecClass = /* @__PURE__ */ defineClass(
  'ChainRec',
  ['Chain'],
  [/* @__PURE__ */ addForInstances(chainRec, { fromAlias })],
);

export const ChainRec = /* @__PURE__ */ classObject<ChainRecSignatures, Own<ChainRec, Chain>>(chainRecClass);

export const StrongChainRec = /* @__PURE__ */ strongClassObject<ChainRecSignatures, Own<StrongChainRec, Chain>>(
  chainRecClass,
);

import { aFunction } from '../core/checks.js';
import { defineClass } from '../core/class.js';
import type { Callback } from '../core/records.js';
import { Left, Right, type Either } from '../data/either.js';
import { publish } from '../instances/publish.js';
import type { Class } from '../typing/class.js';
import type { ElementOf, ValueOf, With } from '../typing/kind.js';
import type { Constant, Methods, Own, SomeElement, SomeResult, StrongMethods } from '../typing/signature.js';
import type { Effect } from '../typing/type-with.js';
import { chainRec } from './chain-rec.plain.js';
import type { Chain } from './chain.js';
import { completed } from './shared/shapes.js';

type Finished<U> = With<
  U,
  ElementOf<U> extends infer Step ? (Step extends Right<infer B, unknown> ? B : never) : never
>;

type Steps<T, A> = Effect<T, Either<A, unknown>>;

export interface Recursing extends Constant {
  readonly method: {
    <T, A, U extends Steps<T, A>>(this: T, step: (seed: A) => U, seed: A): Finished<U>;
    <T, A, U extends Steps<T, A>>(this: T, step: (seed: A) => U): (seed: A) => Finished<U>;
  };
  readonly pure: <T extends this['self'], A, U extends Steps<T, A>>(
    type: T,
    step: (seed: A) => U,
    seed: A,
  ) => Finished<U>;
  readonly instance: (
    step: (seed: SomeElement) => With<this['self'], Either<SomeElement, SomeResult>>,
  ) => (seed: SomeElement) => ValueOf<this['self'], SomeResult, never, With<this['self'], SomeResult>>;
}

export interface ChainRecSignatures {
  /**
   * `chainRec :: (a -> m (Either a b)) -> a -> m b`
   * Runs the step on the seed, and again on each Left that it gives, in constant stack. Each Right is a result.
   */
  chainRec: Recursing;
}

/** Chains that can loop without using up the stack. */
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
  [/* @__PURE__ */ completed(chainRec, { fromAlias })],
);

export const ChainRec: Class<ChainRecSignatures, Own<ChainRec, Chain>> = /* @__PURE__ */ publish(
  'ChainRec',
  false,
  chainRecClass,
);

export const StrongChainRec: Class<ChainRecSignatures, Own<StrongChainRec, Chain>> = /* @__PURE__ */ publish(
  'StrongChainRec',
  true,
  chainRecClass,
);

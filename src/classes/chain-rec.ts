import { aFunction, anything } from '../core/checks.js';
import { defineClass, withInstances } from '../core/class.js';
import { fail } from '../core/errors.js';
import { viaAlias } from '../core/lookup.js';
import { nativeOf } from '../core/natives.js';
import { positionIn, read, type Callback } from '../core/records.js';
import { pop, push } from '../realm/arrays.js';
import type { Either, Right } from '../data/either.js';
import type { ElementOf, ValueOf, With } from '../typing/kind.js';
import type { Constant, Methods, SomeElement, SomeResult, StrongMethods } from '../typing/signature.js';
import type { Effect } from '../typing/type-with.js';
import type { Chain } from './chain.js';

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

export const chainRecClass = defineClass('ChainRec', ['Chain'], {
  chainRec: { takes: [aFunction, anything], constant: true, alias: 'chainRec' },
});

/** Whether what a step gave is a result, and not the next seed. */
export const isFinished = (outcome: unknown): number =>
  positionIn('es-typeclasses/Either', outcome) ?? fail('chainRec', 'an Either inside what its step gives', outcome);

export const notAStep = (typeName: string, given: unknown): never =>
  fail('chainRec', `a value of type ${typeName} from its step`, given);

const stepOf = (native: string, given: unknown) => (nativeOf(given) === native ? given : notAStep(native, given));

/** Depth first, which is the order that `chain` gives. */
function chainRecArray(_: unknown, step: Callback, seed: unknown): unknown[] {
  const results: unknown[] = [];
  const pending: unknown[] = [];
  const take = (next: unknown) => {
    const outcomes = stepOf('Array', step(next)) as unknown[];
    for (let i = outcomes.length - 1; i >= 0; i--) push(pending, outcomes[i]);
  };
  take(seed);
  while (pending.length) {
    const outcome = pop(pending);
    if (isFinished(outcome)) push(results, read(outcome, 'value'));
    else take(read(outcome, 'value'));
  }
  return results;
}

const chainRecFunction = (_: unknown, step: Callback, seed: unknown) => (input: unknown) => {
  for (let next = seed; ;) {
    const outcome = (stepOf('Function', step(next)) as Callback)(input);
    next = read(outcome, 'value');
    if (isFinished(outcome)) return next;
  }
};

const chainRecForeign = (type: unknown, step: Callback, seed: unknown): unknown =>
  viaAlias('chainRec')(
    type,
    (next: Callback, done: Callback, value: unknown) =>
      viaAlias('map')(step(value), (outcome: unknown) => (isFinished(outcome) ? done : next)(read(outcome, 'value'))),
    seed,
  );

export const chainRecForArray = { chainRec: chainRecArray };

export const chainRecForFunction = { chainRec: chainRecFunction };

export const chainRecInstances = /* @__PURE__ */ withInstances(chainRecClass, {
  Array: chainRecForArray,
  Function: chainRecForFunction,
  FantasyLand: { chainRec: chainRecForeign },
});

// Do-notation, on generators.
import { chainClass } from '../classes/mapping/chain.js';
import { pure } from '../classes/mapping/pointed.js';
import { readTypeArgument, type TypeArgument } from '../classes/shared/type-argument.js';
import type { Either, EitherKind, Left } from '../constructors/either.js';
import type { Maybe, MaybeKind } from '../constructors/maybe.js';
import { aFunction } from '../core/checks.js';
import { fail, throwIfRefused } from '../core/errors.js';
import { getProperty, holdsResult, TYPE, type TypeInfo } from '../core/type-info.js';
import type { ElementOf, OfKind, ValueOf, With } from '../type-level/kind.js';
import type { Effect, TypeWith } from '../type-level/type-with.js';
import type { EitherTR } from '../types/either-instances.js';
import type { MaybeTR } from '../types/maybe-instances.js';
import { runAwaiting } from './awaiting.js';
import { aGenerator, AsyncBindingIterator, BindingIterator, generatorNext, isAsync, startBody } from './body.js';
import type { Body, Steps } from './body.js';
import { runReplaying } from './replay.js';

/** The result of `$`. Pass it to `yield*` to get the value inside. */
export interface Binding<Yielded, A> {
  [Symbol.iterator](): Iterator<Yielded, A, unknown>;
}

type BindEither = <M extends OfKind<EitherKind>>(either: M) => Binding<Left<M[' context']>, M[' element']>;

type BindMaybe = <M extends OfKind<MaybeKind>>(maybe: M) => Binding<unknown, M[' element']>;

type BindPromise = <M>(awaited: M) => Binding<M, Awaited<M>>;

type Bind<R> = <M extends Effect<R>>(monad: M) => Binding<M, ElementOf<M>>;

/** The value that ended the body. It is checked only now, so that no `catch` in the body hides a wrong one. */
const failure = (type: TypeInfo, value: unknown): unknown =>
  type.has(value) ? value : fail('Do', `values of type ${type.name}`, value);

/** A `finally` block may itself yield, so the body is resumed until it is done. */
function runSync(type: TypeInfo, steps: Steps, next: Steps['next']): unknown {
  let ending: { value: unknown } | undefined;
  for (let step = next.call(steps); ;) {
    if (step.done) return ending ? failure(type, ending.value) : type.variants[1].make(step.value);
    const isHolding = type.has(step.value) && holdsResult(step.value);
    if (!isHolding) ending ??= step;
    step = isHolding ? next.call(steps, getProperty(step.value, 'value')) : steps.return(undefined);
  }
}

async function runAsync(type: TypeInfo, steps: Steps): Promise<unknown> {
  let ending: { value: unknown } | undefined;
  for (let step = await steps.next(); ;) {
    if (step.done) return ending ? failure(type, ending.value) : type.variants[1].make(step.value);
    const isHolding = type.has(step.value) && holdsResult(step.value);
    if (!isHolding) ending ??= step;
    step = await (isHolding ? steps.next(getProperty(step.value, 'value')) : steps.return(undefined));
  }
}

function runShortCircuiting(type: TypeInfo, body: Body): unknown {
  let isSync = true;
  const steps = body((monad) =>
    isSync ? new BindingIterator(monad, type) : new AsyncBindingIterator(monad, type),
  ) as Steps;
  // Each body has a prototype of its own, which makes every look-up on its generator slow. The usual case takes one.
  const next = steps?.next;
  isSync = next === generatorNext || !isAsync(aGenerator(steps));
  return isSync ? runSync(type, steps, next) : runAsync(type, steps);
}

function aMonad(representative: unknown): TypeArgument {
  const monad = readTypeArgument(representative, pure, 'Do');
  const { type, native } = monad;
  const lacksChain = type ? !type.instances[chainClass.key] : native && !chainClass.externalTypes[native];
  return lacksChain ? fail('Do', 'a Monad', representative) : monad;
}

/**
 * Runs several steps that can fail, written as a generator. `const x = yield* $(step)` takes the value out of a step,
 * and the first failure ends the function. What the generator returns is wrapped with `pure`. With Maybe or Either, it
 * may be async.
 * @example
 * ```ts
 * import { Do, Just, MaybeTR } from 'es-typeclasses/prelude';
 *
 * const total = Do(MaybeTR, function* ($) {
 *   return (yield* $(Just(1))) + (yield* $(Just(2)));
 * });
 * total; // => Just(3)
 * ```
 */
export function Do<Y extends OfKind<EitherKind>, A>(
  type: EitherTR,
  body: ($: BindEither) => AsyncGenerator<Y, A, unknown>,
): Promise<Either<Y[' context'], A>>;
export function Do<Y extends OfKind<EitherKind>, A>(
  type: EitherTR,
  body: ($: BindEither) => Generator<Y, A, unknown>,
): Either<Y[' context'], A>;
export function Do<A>(type: MaybeTR, body: ($: BindMaybe) => AsyncGenerator<unknown, A, unknown>): Promise<Maybe<A>>;
export function Do<A>(type: MaybeTR, body: ($: BindMaybe) => Generator<unknown, A, unknown>): Maybe<A>;
export function Do<A>(
  type: PromiseConstructor,
  body: ($: BindPromise) => Generator<unknown, A, unknown>,
): Promise<Awaited<A>>;
export function Do<R extends TypeWith<'pure'>, Y, A>(
  type: R,
  body: ($: Bind<R>) => Generator<Y, A, unknown>,
): [Y] extends [never] ? ValueOf<R, A, never> : With<Y, A>;
export function Do(representative: unknown, body: unknown): unknown {
  const type = getProperty(representative, TYPE) as TypeInfo | undefined;
  if (type?.shortCircuits) return runShortCircuiting(type, aFunction(body, 'Do'));
  const monad = aMonad(representative);
  const checked = aFunction(body, 'Do');
  return monad.native === 'Promise'
    ? runAwaiting(startBody(checked))
    : throwIfRefused('Do', runReplaying(representative, monad, checked));
}

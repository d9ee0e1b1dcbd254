// Do-notation, on generators.
import { chainInstances } from '../classes/chain.js';
import { givenType, type GivenType } from '../classes/shared/given-type.js';
import { pointedInstances } from '../classes/pointed.js';
import { aFunction } from '../core/checks.js';
import { fail, settle } from '../core/errors.js';
import { read, TYPE, variantOf, type Callback, type TypeRecord } from '../core/records.js';
import type { Either, EitherKind, Left } from '../data/either.js';
import type { Maybe, MaybeKind } from '../data/maybe.js';
import type { EitherTR } from '../types/either.js';
import type { MaybeTR } from '../types/maybe.js';
import type { ElementOf, OfKind, ValueOf, With } from '../typing/kind.js';
import type { Effect, TypeWith } from '../typing/type-with.js';
import { runReplaying } from './replay.js';
import { aGenerator, Bound, generatorNext, isAsync, type Body, type Steps } from './steps.js';

/** What `$` gives: something for `yield*`, which then gives an element. */
export interface Binding<Yielded, A> {
  [Symbol.iterator](): Iterator<Yielded, A, unknown>;
}

type BindEither = <M extends OfKind<EitherKind>>(either: M) => Binding<Left<M[' context']>, M[' element']>;

type BindMaybe = <M extends OfKind<MaybeKind>>(maybe: M) => Binding<unknown, M[' element']>;

type Bind<R> = <M extends Effect<R>>(monad: M) => Binding<M, ElementOf<M>>;

const holds = (type: TypeRecord, value: unknown): boolean => type.has(value) && variantOf(value)!.index === 1;

/** The value that ended the body. It is checked only now, so that no `catch` in the body hides a wrong one. */
const failure = (type: TypeRecord, value: unknown): unknown =>
  type.has(value) ? value : fail('Do', `values of type ${type.name}`, value);

/** A `finally` block may itself yield, so the body is resumed until it is done. */
function runShortCircuit(type: TypeRecord, steps: Steps, next: Steps['next']): unknown {
  let ending: { value: unknown } | undefined;
  for (let step = next.call(steps); ;) {
    if (step.done) return ending ? failure(type, ending.value) : type.variants[1].make(step.value);
    const isHolding = holds(type, step.value);
    if (!isHolding) ending ??= step;
    step = isHolding ? next.call(steps, read(step.value, 'value')) : steps.return(undefined);
  }
}

async function runShortCircuitAsync(type: TypeRecord, steps: Steps): Promise<unknown> {
  let ending: { value: unknown } | undefined;
  for (let step = await steps.next(); ;) {
    if (step.done) return ending ? failure(type, ending.value) : type.variants[1].make(step.value);
    const isHolding = holds(type, step.value);
    if (!isHolding) ending ??= step;
    step = await (isHolding ? steps.next(read(step.value, 'value')) : steps.return(undefined));
  }
}

/** The `$` of each type that short-circuits. */
const binders = /* @__PURE__ */ new Map<TypeRecord, Callback>();

function binderOf(type: TypeRecord): Callback {
  let bind = binders.get(type);
  if (!bind) binders.set(type, (bind = (monad) => new Bound(monad, type)));
  return bind;
}

function aMonad(representative: unknown): GivenType {
  const given = givenType(representative, pointedInstances, 'Do');
  const { type, native } = given;
  const lacksChain = type ? !type.instances[chainInstances.spec.key] : native && !chainInstances.given[native];
  return lacksChain ? fail('Do', 'a Monad', representative) : given;
}

/**
 * Runs a generator as a sequence of `chain`s: `const x = yield* $(m)` gives an element of `m`, and what the body
 * returns goes into `pure`. With Maybe or Either, the body may be async.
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
export function Do<R extends TypeWith<'pure'>, Y, A>(
  type: R,
  body: ($: Bind<R>) => Generator<Y, A, unknown>,
): [Y] extends [never] ? ValueOf<R, A, never> : With<Y, A>;
export function Do(representative: unknown, body: unknown): unknown {
  const type = read(representative, TYPE) as TypeRecord | undefined;
  if (!type?.shortCircuits)
    return settle('Do', runReplaying(representative, aMonad(representative), aFunction(body, 'Do') as Body));
  const steps = aFunction(body, 'Do')(binderOf(type)) as Steps;
  // Each body has a prototype of its own, which makes every look-up on its generator slow. The usual case takes one.
  const next = steps?.next;
  const isSync = next === generatorNext || !isAsync(aGenerator(steps));
  return isSync ? runShortCircuit(type, steps, next) : runShortCircuitAsync(type, steps);
}

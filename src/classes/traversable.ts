// Identity      traverse(a, F, x => pure(F, x)) = pure(F, a)
// Naturality    t(traverse(a, F, f)) = traverse(a, G, x => t(f(x))), where t takes F to G and respects pure and ap
// Composition   two traversals in turn are one traversal with the two Applicatives composed
import { aFunction } from '../core/checks.js';
import { defineClass, type Dictionary } from '../core/class.js';
import { _pure_ } from '../core/keys.js';
import { borrow, constantOf } from '../core/lookup.js';
import type { Implementation } from '../core/records.js';
import { publish } from '../define/publish.js';
import { aTypeWith, givenType } from '../interop/modules.js';
import { define } from '../realm/define.js';
import { create } from '../realm/intrinsics.js';
import type { ElementOf, Kind, Module, PlainFunction, Typed, ValueOf, With } from '../typing/kind.js';
import type { Methods, Own, Signature, SomeResult, Statics } from '../typing/signature.js';
import type { Gathered, TypeWith } from '../typing/type-with.js';
import type { Applicative } from './applicative.js';
import { applyClass } from './apply.js';
import { foldableClass, type Foldable } from './foldable.js';
import { functorClass, type Functor } from './functor.js';
import { pointedClass } from './pointed.js';

type Effect<R> = [R] extends [FunctionConstructor]
  ? PlainFunction
  : [R] extends [ArrayConstructor]
    ? readonly unknown[]
    : ValueOf<R>;

/** In an instance, stands for the caller's Applicative. */
export interface SomeEffect<A> extends Typed<SomeEffectKind, A>, Applicative {}
export interface SomeEffectKind extends Kind {
  readonly type: SomeEffect<this['element']>;
}
export type SomeApplicative = Module<SomeEffectKind> & Statics<Applicative> & { readonly of: Function };

export interface Traversing extends Signature {
  readonly method: <T, R extends TypeWith<'pure'>>(
    this: T,
    applicative: R,
  ) => <U extends Effect<R>>(f: (element: ElementOf<T>) => U) => Gathered<T, U>;
  readonly pure: <T extends this['self'], R extends TypeWith<'pure'>, U extends Effect<R>>(
    traversable: T,
    applicative: R,
    f: (element: ElementOf<T>) => U,
  ) => Gathered<T, U>;
  readonly instance: (
    applicative: SomeApplicative,
  ) => (f: (element: ElementOf<this['self']>) => SomeEffect<SomeResult>) => SomeEffect<With<this['self'], SomeResult>>;
}

type Holds<T, R> = [ElementOf<T>] extends [Effect<R>] ? unknown : never;

export interface Sequencing extends Signature {
  readonly method: <T, R extends TypeWith<'pure'>>(this: T, applicative: R & Holds<T, R>) => Gathered<T, ElementOf<T>>;
  readonly pure: <T extends this['self'], R extends TypeWith<'pure'>>(
    traversable: T,
    applicative: R & Holds<T, R>,
  ) => Gathered<T, ElementOf<T>>;
  readonly instance: (applicative: SomeApplicative) => unknown;
}

export interface TraversableSignatures {
  traverse: Traversing;
  sequence: Sequencing;
}

/** What a `traverse` needs of the Applicative that it is given. `lift` is `map`, for an effect not yet checked. */
export function applicativeOf(representative: unknown) {
  const { unit, operation, refuse } = givenType(representative, pointedClass.methods.pure, 'traverse');
  const map = operation(functorClass.methods.map);
  const lift: Implementation = (effect, f) => refuse(effect) ?? map(effect, f);
  return { pure: unit, map, ap: operation(applyClass.methods.ap), lift, refuse };
}

const anApplicative = aTypeWith(pointedClass.methods.pure);

export const traversableClass = defineClass<TraversableSignatures>('Traversable', [functorClass, foldableClass], {
  traverse: { takes: [anApplicative, aFunction], alias: 'traverse' },
  sequence: {
    takes: [anApplicative],
    derive:
      ({ traverse }) =>
      (self, applicative) =>
        traverse(self, applicative, (effect: unknown) => effect),
  },
});

function traverseFrom({ sequence }: Dictionary): Implementation {
  const { map } = borrow(functorClass, 'traverse');
  return (self, applicative, f) => sequence(map(self, f), applicative);
}

/** A user's implementation can count on `pure` under our key, though Ramda, say, passes only `fantasy-land/of`. */
const withPure =
  (given: Implementation): Implementation =>
  (self, applicative, f) => {
    if (constantOf(applicative, _pure_)) return given(self, applicative, f);
    const adapted = create(applicative as object);
    define(adapted, _pure_, applicativeOf(applicative).pure);
    return given(self, adapted, f);
  };

/** Foldable Functors that can be walked with an effect. An instance gives either method. */
export interface Traversable extends Functor, Foldable, Methods<TraversableSignatures> {}
export const Traversable = /* @__PURE__ */ publish<TraversableSignatures, Own<Traversable, Functor & Foldable>>(
  traversableClass,
  () => ({
    orAnyOther: traverseFrom,
    guards: { traverse: withPure, sequence: withPure },
  }),
);

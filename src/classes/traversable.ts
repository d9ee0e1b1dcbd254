import { aFunction } from '../core/checks.js';
import { defineClass, derived, method, type ClassRules, type Dictionary } from '../core/class.js';
import { constantOf } from '../core/constants.js';
import { _pure_ } from '../core/keys.generated.js';
import { dispatcher } from '../core/lookup.js';
import { nativeRepresentedBy } from '../core/natives.js';
import type { Callback, Implementation } from '../core/records.js';
import { assertDescribed, elementsIn, rebuildStrictly } from '../deriving/containers.js';
import type { Deriver } from '../instances/deriver.js';
import { publish } from '../instances/publish.js';
import { define } from '../realm/define.js';
import { create } from '../realm/intrinsics.js';
import type { Class } from '../typing/class.js';
import type { ElementOf, Kind, Module, Once, Typed, With } from '../typing/kind.js';
import type { Methods, Own, Signature, SomeResult, Statics } from '../typing/signature.js';
import type { Effect, Gathered, Sequenced, TypeWith } from '../typing/type-with.js';
import type { Applicative } from './applicative.js';
import type { Foldable } from './foldable.js';
import { map, type Functor } from './functor.js';
import { pure } from './pointed.js';
import { aTypeWith } from './shared/given-type.js';
import { identity } from './shared/shapes.js';
import { applicativeOf, traverseArray, traverseMap, traverseRecord } from './traversable.effects.js';

/** In an instance, stands for the caller's Applicative. */
export interface SomeEffect<A> extends Typed<SomeEffectKind, A>, Applicative {}
export interface SomeEffectKind extends Kind {
  readonly type: SomeEffect<this['element']>;
}
export type SomeApplicative = Module<SomeEffectKind> & Statics<Applicative> & { readonly of: Function };

export interface Traversing extends Signature {
  readonly method: {
    <T, R extends TypeWith<'pure'>, U extends Effect<R>>(
      this: T,
      applicative: R,
      f: (element: ElementOf<T>) => U,
    ): Gathered<T, U>;
    <T, R extends TypeWith<'pure'>>(
      this: T,
      applicative: R,
    ): <U extends Effect<R>>(f: (element: ElementOf<T>) => U) => Gathered<T, U>;
  };
  readonly pure: <T extends this['self'], R extends TypeWith<'pure'>, U extends Effect<R>>(
    traversable: T,
    applicative: R,
    f: (element: Once<T, ElementOf<T>>) => U,
  ) => Once<T, Gathered<T, U>>;
  readonly instance: (
    applicative: SomeApplicative,
  ) => (f: (element: ElementOf<this['self']>) => SomeEffect<SomeResult>) => SomeEffect<With<this['self'], SomeResult>>;
}

type Holds<T, R> = [ElementOf<T>] extends [Effect<R>] ? unknown : never;

export interface Sequencing extends Signature {
  readonly method: <T, R extends TypeWith<'pure'>>(this: T, applicative: R & Holds<T, R>) => Once<T, Sequenced<T>>;
  readonly pure: <T extends this['self'], R extends TypeWith<'pure'>>(
    traversable: T,
    applicative: R & Holds<T, R>,
  ) => Once<T, Sequenced<T>>;
  readonly instance: (applicative: SomeApplicative) => unknown;
}

export interface TraversableSignatures {
  /**
   * `traverse :: t a ~> TypeRep f -> (a -> f b) -> f (t b)`
   * Maps each element into an Applicative, and gathers the results in it.
   */
  traverse: Traversing;
  /** `sequence :: t (f a) ~> TypeRep f -> f (t a)` Turns a container of Applicative values inside out. */
  sequence: Sequencing;
}

/** Foldable Functors that can be walked with an effect. An instance gives either method. */
export interface Traversable extends Functor, Foldable, Methods<TraversableSignatures> {}

const anApplicative = /* @__PURE__ */ aTypeWith(pure);

export const traverse = /* @__PURE__ */ method('Traversable', 'traverse', {
  takes: [anApplicative, aFunction],
  alias: 'traverse',
  given: {
    Array: traverseArray,
    Object: traverseRecord,
    Map: traverseMap,
  },
});

export const sequence = /* @__PURE__ */ derived('sequence', [traverse], {
  takes: [anApplicative],
  derive: (own) => (self, applicative) => own.traverse(self, applicative, identity),
});

export const traversableClass = /* @__PURE__ */ defineClass(
  'Traversable',
  ['Functor', 'Foldable'],
  [traverse, sequence],
);

const traverseFrom =
  (given: Dictionary): Implementation =>
  (self, applicative, f) =>
    given.sequence(dispatcher(map, 'traverse')(self, f), applicative);

/** A user's implementation can count on `pure` under our key, though Ramda, say, passes only `fantasy-land/of`. */
const withPure =
  (given: Implementation): Implementation =>
  (self, applicative, f) => {
    if (constantOf(applicative, _pure_) || nativeRepresentedBy(applicative)) return given(self, applicative, f);
    const adapted = create(applicative as object);
    define(adapted, _pure_, applicativeOf(applicative).unit);
    return given(self, adapted, f);
  };

const traversableRules = (): ClassRules => ({
  orAnyOther: traverseFrom,
  guards: { traverse: withPure, sequence: withPure },
});

const traverseDescribed = (container: never, applicative: unknown, f: Callback): unknown =>
  traverseArray(elementsIn(container), applicative, f, (results) => {
    let index = 0;
    return rebuildStrictly(container, () => results[index++]);
  });

const deriveTraversable: Deriver = (type, refuse) => {
  assertDescribed(type, refuse);
  return { given: { traverse: traverseDescribed } };
};

export const Traversable: Class<TraversableSignatures, Own<Traversable, Functor & Foldable>> = /* @__PURE__ */ publish(
  'Traversable',
  false,
  traversableClass,
  traversableRules,
  deriveTraversable,
);

import { aFunction } from '../../core/checks.js';
import { createMethod, defineClass, methodWithDefault, type ClassRules, type Dictionary } from '../../core/class.js';
import { keyedConstantOf } from '../../core/constants.js';
import { _pure_ } from '../../core/keys.generated.js';
import { dispatcher } from '../../core/lookup.js';
import { basicNativeOfClass } from '../../core/natives.js';
import type { Callback, Implementation } from '../../core/type-info.js';
import { create } from '../../realm/intrinsics.js';
import { defineValue } from '../../realm/properties.js';
import type { Class } from '../../type-level/class-interface.js';
import type { ElementOf, Kind, Module, Once, Typed, With } from '../../type-level/kind.js';
import type { Methods, Own, Signature, SomeResult, Statics } from '../../type-level/signature.js';
import type { Effect, Gathered, Sequenced, TypeWith } from '../../type-level/type-with.js';
import { classObject, type Deriver } from '../../user-instances/class-object.js';
import { assertDescribed, elementsIn, rebuildStrictly } from '../../user-instances/derived/containers.js';
import type { Applicative } from '../mapping/applicative.js';
import { map, type Functor } from '../mapping/functor.js';
import { pure } from '../mapping/pointed.js';
import { identity } from '../shared/method-helpers.js';
import { aTypeWith } from '../shared/type-argument.js';
import type { Foldable } from './foldable.js';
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
    ): Gathered<T, U, R>;
    <T, R extends TypeWith<'pure'>>(
      this: T,
      applicative: R,
    ): <U extends Effect<R>>(f: (element: ElementOf<T>) => U) => Gathered<T, U, R>;
  };
  readonly pure: <T extends this['self'], R extends TypeWith<'pure'>, U extends Effect<R>>(
    traversable: T,
    applicative: R,
    f: (element: Once<T, ElementOf<T>>) => U,
  ) => Once<T, Gathered<T, U, R>>;
  readonly instance: (
    applicative: SomeApplicative,
  ) => (f: (element: ElementOf<this['self']>) => SomeEffect<SomeResult>) => SomeEffect<With<this['self'], SomeResult>>;
}

type Holds<T, R> = [ElementOf<T>] extends [Effect<R>] ? unknown : never;

export interface Sequencing extends Signature {
  readonly method: <T, R extends TypeWith<'pure'>>(this: T, applicative: R & Holds<T, R>) => Once<T, Sequenced<T, R>>;
  readonly pure: <T extends this['self'], R extends TypeWith<'pure'>>(
    traversable: T,
    applicative: R & Holds<T, R>,
  ) => Once<T, Sequenced<T, R>>;
  readonly instance: (applicative: SomeApplicative) => unknown;
}

export interface TraversableSignatures {
  /**
   * `traverse :: t a ~> TypeRep f -> (a -> f b) -> f (t b)`
   * Maps each element to a container of the given type, such as Maybe or Promise, and returns one such container of all
   * the results. With Maybe, one `Nothing` makes the whole result `Nothing`.
   */
  traverse: Traversing;
  /**
   * `sequence :: t (f a) ~> TypeRep f -> f (t a)`
   * Turns many containers of the given type into one container of all their values, as `Promise.all` does for Promises.
   */
  sequence: Sequencing;
}

/**
 * Containers whose elements can each be passed through a step that may fail or wait. An instance gives either method,
 * and gets the other.
 */
export interface Traversable extends Functor, Foldable, Methods<TraversableSignatures> {}

const anApplicative = /* @__PURE__ */ aTypeWith(pure);

export const traverse = /* @__PURE__ */ createMethod('Traversable', 'traverse', {
  takes: [anApplicative, aFunction],
  alias: 'traverse',
  forNatives: {
    Array: traverseArray,
    Object: traverseRecord,
    Map: traverseMap,
  },
});

export const sequence = /* @__PURE__ */ methodWithDefault('sequence', [traverse], {
  takes: [anApplicative],
  derive: (own) => (self, applicative) => own.traverse(self, applicative, identity),
});

export const traversableClass = /* @__PURE__ */ defineClass(
  'Traversable',
  ['Functor', 'Foldable'],
  [traverse, sequence],
);

const traverseFrom =
  (own: Dictionary): Implementation =>
  (self, applicative, f) =>
    own.sequence(dispatcher(map, 'traverse')(self, f), applicative);

/** A user's implementation can count on `pure` under our key, though Ramda, say, passes only `fantasy-land/of`. */
const withPure =
  (implementation: Implementation): Implementation =>
  (self, applicative, f) => {
    if (keyedConstantOf(applicative, _pure_) || basicNativeOfClass(applicative))
      return implementation(self, applicative, f);
    const adapted = create(applicative as object);
    defineValue(adapted, _pure_, applicativeOf(applicative).unit);
    return implementation(self, adapted, f);
  };

const traversableRules = (): ClassRules => ({
  requiredFromOther: traverseFrom,
  guards: { traverse: withPure, sequence: withPure },
});

const traverseDescribed = (container: never, applicative: unknown, f: Callback): unknown =>
  traverseArray(elementsIn(container), applicative, f, (results) => {
    let index = 0;
    return rebuildStrictly(container, () => results[index++]);
  });

const deriveTraversable: Deriver = (type, cannotDerive) => {
  assertDescribed(type, cannotDerive);
  return { methods: { traverse: traverseDescribed } };
};

export const Traversable: Class<
  TraversableSignatures,
  Own<Traversable, Functor & Foldable>
> = /* @__PURE__ */ classObject(traversableClass, { rules: traversableRules, deriver: deriveTraversable });

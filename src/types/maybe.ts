import { altClass, type Alt } from '../classes/alt.js';
import type { Eq } from '../classes/eq.js';
import type { Foldable } from '../classes/foldable.js';
import type { Monad } from '../classes/monad.js';
import { monoidClass, type StrongMonoid } from '../classes/monoid.js';
import type { Ord } from '../classes/ord.js';
import { plusClass, type StrongPlus } from '../classes/plus.js';
import { semigroupClass, type Semigroup } from '../classes/semigroup.js';
import type { Show } from '../classes/show.js';
import type { Traversable } from '../classes/traversable.js';
import { aFunction, anything } from '../core/checks.js';
import { outOfRange } from '../core/errors.js';
import { instance } from '../core/instance.js';
import { dispatcher } from '../core/lookup.js';
import { isJust, Just, maybeType, Nothing, type Maybe, type MaybeKind } from '../data/maybe.js';
import type { TypeModule } from '../typing/representative.js';
import { structuralInstances } from './deriving.js';
import { ownMethod, type Callback } from './shared.js';
import { shortCircuitInstances } from './short-circuit.js';

declare module '../data/maybe.js' {
  interface MaybeMethods extends Eq, Ord, Show, Monad, Alt, StrongPlus, Semigroup, StrongMonoid, Foldable, Traversable {
    /** `fallback` for `Nothing`, or else `f` of the value. */
    maybe<A, B>(this: Maybe<A>, fallback: B): <C>(f: (value: A) => C) => B | C;
    /** The value, or `fallback` for `Nothing`. */
    fromMaybe<A, B>(this: Maybe<A>, fallback: B): A | B;
    /** The value. A RangeError for `Nothing`. */
    fromJust<A>(this: Maybe<A>): A;
    isJust(): this is { readonly [Symbol.toStringTag]: 'Just' };
    isNothing(): this is { readonly [Symbol.toStringTag]: 'Nothing' };
  }
}

export interface MaybeTR extends TypeModule<MaybeKind> {
  readonly Nothing: typeof Nothing;
  readonly Just: typeof Just;
  maybe<B>(fallback: B): <A, C>(f: (value: A) => C) => (maybe: Maybe<A>) => B | C;
  fromMaybe<B>(fallback: B): <A>(maybe: Maybe<A>) => A | B;
  fromJust<A>(maybe: Maybe<A>): A;
  isJust<A>(maybe: Maybe<A>): maybe is Just<A>;
  isNothing<A>(maybe: Maybe<A>): maybe is Nothing<A>;
}

/** The representative of Maybe. */
export const MaybeTR = maybeType.representative as MaybeTR;

type M = Maybe<unknown>;

const append = dispatcher(semigroupClass.methods.append);

structuralInstances(maybeType);
shortCircuitInstances<M>(maybeType, isJust, Just);
instance<M>(maybeType, altClass, { alt: (maybe, other) => (isJust(maybe) ? maybe : other) });
instance<M>(maybeType, plusClass, { zero: Nothing });
instance<M>(maybeType, semigroupClass, {
  append: (maybe, other: M) =>
    !isJust(maybe) ? other : isJust(other) ? Just(append(maybe.value, other.value)) : maybe,
});
instance<M>(maybeType, monoidClass, { empty: Nothing });

ownMethod<M>(maybeType, 'maybe', [anything, aFunction], (maybe, fallback, f: Callback) =>
  isJust(maybe) ? f(maybe.value) : fallback,
);
ownMethod<M>(maybeType, 'fromMaybe', [anything], (maybe, fallback) => (isJust(maybe) ? maybe.value : fallback));
ownMethod<M>(maybeType, 'fromJust', [], (maybe) => (isJust(maybe) ? maybe.value : outOfRange('a Just', maybe)));
ownMethod<M>(maybeType, 'isJust', [], isJust);
ownMethod<M>(maybeType, 'isNothing', [], (maybe) => !isJust(maybe));

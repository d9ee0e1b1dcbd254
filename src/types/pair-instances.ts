import { foldableClass } from '../classes/collections/foldable.js';
import { applicativeOf, mapEffectChecked } from '../classes/collections/traversable.effects.js';
import { traversableClass, type Traversable } from '../classes/collections/traversable.js';
import { semigroupClass, type Semigroup } from '../classes/combining/semigroup.js';
import type { Eq } from '../classes/comparing/eq.js';
import type { Ord } from '../classes/comparing/ord.js';
import type { Show } from '../classes/comparing/show.js';
import { comonadClass, type Comonad } from '../classes/loops/comonad.js';
import { extendClass } from '../classes/loops/extend.js';
import { bifunctorClass, type Bifunctor } from '../classes/mapping/bifunctor.js';
import { functorClass } from '../classes/mapping/functor.js';
import { derivedCompare } from '../constructors/ordering.js';
import { Pair, pairType, type PairKind } from '../constructors/pair.js';
import { dispatcher } from '../core/lookup.js';
import type { Callback } from '../core/type-info.js';
import { scalarSign } from '../structural/compare.js';
import type { TypeModule } from '../type-level/representative.js';
import { defineInstances, defineStructuralInstances } from './define-instances.js';

declare module '../constructors/pair.js' {
  interface Pair<A, B> extends Eq, Ord, Show, Semigroup, Traversable, Bifunctor, Comonad {}
}

export interface PairTR extends TypeModule<PairKind> {
  readonly Pair: typeof Pair;
}

/** Stands for the type Pair, where a function must be told a type. */
export const PairTR = pairType.representative as PairTR;

type P = Pair<unknown, unknown>;

const append = dispatcher(semigroupClass.methods.append);

/** Pairs are the usual keys of a sort, which takes 1.5 times as long through `flatSign`. */
function pairSign(a: P, b: P): number | undefined {
  const sign = scalarSign(a.fst, b.fst);
  return sign === 0 ? scalarSign(a.snd, b.snd) : sign;
}

defineStructuralInstances(pairType, derivedCompare(true, pairSign));
defineInstances<P>(
  pairType,
  [semigroupClass, functorClass, foldableClass, traversableClass, bifunctorClass, extendClass, comonadClass],
  {
    append: ({ fst, snd }, other: P) => Pair(append(fst, other.fst))(append(snd, other.snd)),
    map: ({ fst, snd }, f: Callback) => Pair(fst)(f(snd)),
    toArray: ({ snd }) => [snd],
    traverse: ({ fst, snd }, applicative, f: Callback) =>
      mapEffectChecked(applicativeOf(applicative), f(snd), Pair(fst)),
    bimap: ({ fst, snd }, f: Callback, g: Callback) => Pair(f(fst))(g(snd)),
    extend: (pair, f: Callback) => Pair(pair.fst)(f(pair)),
    extract: ({ snd }) => snd,
  },
);

import { bifunctorClass, type Bifunctor } from '../classes/bifunctor.js';
import { comonadClass, type Comonad } from '../classes/comonad.js';
import type { Eq } from '../classes/eq.js';
import { extendClass } from '../classes/extend.js';
import { foldableClass } from '../classes/foldable.js';
import { functorClass } from '../classes/functor.js';
import type { Ord } from '../classes/ord.js';
import { semigroupClass, type Semigroup } from '../classes/semigroup.js';
import type { Show } from '../classes/show.js';
import { applicativeOf, lift } from '../classes/traversable.effects.js';
import { traversableClass, type Traversable } from '../classes/traversable.js';
import { dispatcher } from '../core/lookup.js';
import type { Callback } from '../core/records.js';
import { derivedCompare } from '../data/ordering.js';
import { Pair, pairType, type PairKind } from '../data/pair.js';
import { scalarSign } from '../structural/compare.js';
import type { TypeModule } from '../typing/representative.js';
import { instances, structuralInstances } from './shared.js';

declare module '../data/pair.js' {
  interface Pair<A, B> extends Eq, Ord, Show, Semigroup, Traversable, Bifunctor, Comonad {}
}

export interface PairTR extends TypeModule<PairKind> {
  readonly Pair: typeof Pair;
}

/** The representative of Pair. */
export const PairTR = pairType.representative as PairTR;

type P = Pair<unknown, unknown>;

const append = dispatcher(semigroupClass.methods.append);

/** Written out, as Pairs are the usual keys of a sort. */
function pairSign(a: P, b: P): number | undefined {
  const sign = scalarSign(a.fst, b.fst);
  return sign === 0 ? scalarSign(a.snd, b.snd) : sign;
}

structuralInstances(pairType, derivedCompare(true, pairSign));
instances<P>(
  pairType,
  [semigroupClass, functorClass, foldableClass, traversableClass, bifunctorClass, extendClass, comonadClass],
  {
    append: ({ fst, snd }, other: P) => Pair(append(fst, other.fst))(append(snd, other.snd)),
    map: ({ fst, snd }, f: Callback) => Pair(fst)(f(snd)),
    toArray: ({ snd }) => [snd],
    traverse: ({ fst, snd }, applicative, f: Callback) => lift(applicativeOf(applicative), f(snd), Pair(fst)),
    bimap: ({ fst, snd }, f: Callback, g: Callback) => Pair(f(fst))(g(snd)),
    extend: (pair, f: Callback) => Pair(pair.fst)(f(pair)),
    extract: ({ snd }) => snd,
  },
);

import type { Eq } from '../classes/eq.js';
import { foldableClass, type Foldable } from '../classes/foldable.js';
import { functorClass, type Functor } from '../classes/functor.js';
import type { Ord } from '../classes/ord.js';
import type { Show } from '../classes/show.js';
import { applicativeOf, traversableClass, type Traversable } from '../classes/traversable.js';
import { instance } from '../core/instance.js';
import { Pair, pairType, type PairKind } from '../data/pair.js';
import type { TypeModule } from '../typing/representative.js';
import { structuralInstances } from './deriving.js';
import type { Callback } from './shared.js';

declare module '../data/pair.js' {
  interface Pair<A, B> extends Eq, Ord, Show, Functor, Foldable, Traversable {}
}

export interface PairTR extends TypeModule<PairKind> {
  readonly Pair: typeof Pair;
}

/** The representative of Pair. */
export const PairTR = pairType.representative as PairTR;

type P = Pair<unknown, unknown>;

structuralInstances(pairType);
instance<P>(pairType, functorClass, { map: ({ fst, snd }, f: Callback) => Pair(fst)(f(snd)) });
instance<P>(pairType, foldableClass, { toArray: ({ snd }) => [snd] });
instance<P>(pairType, traversableClass, {
  traverse: ({ fst, snd }, applicative, f: Callback) => applicativeOf(applicative).lift(f(snd), Pair(fst)),
});

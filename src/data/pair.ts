// Pair, bare. Its instances are in types/pair.ts.
import { defineType } from '../core/data-type.js';
import type { Data } from '../typing/data.js';
import type { Kind } from '../typing/kind.js';

/** Two values. */
export interface Pair<A, B> extends Data<'Pair', ['fst', 'snd'], PairKind, B, A> {
  readonly fst: A;
  readonly snd: B;
}

export interface PairKind extends Kind {
  readonly type: Pair<this['context'], this['element']>;
}

export const pairType = defineType('Pair', [['Pair', ['fst', 'snd']]]);

export const { Pair } = pairType.representative as {
  /** Pairs two values. */
  Pair: <A>(fst: A) => <B>(snd: B) => Pair<A, B>;
};

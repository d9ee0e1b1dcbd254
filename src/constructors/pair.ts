// Pair, bare. Its instances are in types/pair-instances.ts.
import type { Case } from '../type-level/data-value.js';
import type { Kind, Unmapped } from '../type-level/kind.js';
import { defineType, type MakeFactory } from './data-type.js';

/** Two values, in the fields `fst` and `snd`. */
export interface Pair<A, B> extends Case<'Pair', ['fst', 'snd'], PairKind, B, A> {
  readonly fst: A;
  readonly snd: B;
}

export interface PairKind extends Kind, Unmapped {
  readonly type: Pair<this['context'], this['element']>;
}

const makePair: MakeFactory = (Value) => (fst, snd) => {
  const pair = new Value();
  pair.fst = fst;
  pair.snd = snd;
  return pair;
};

export const pairType = defineType('Pair', [['Pair', ['fst', 'snd'], makePair]]);

export const { Pair } = pairType.representative as {
  /** Makes a Pair. It takes one value at a time: `Pair(a)(b)`. */
  Pair: { <A>(fst: A): <B>(snd: B) => Pair<A, B>; readonly prototype: Pair<unknown, unknown> };
};

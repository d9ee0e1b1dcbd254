// The types of the cases that `match` takes.
import type { FieldValues, Named, NamesOf } from './data.js';
import type { Self } from './kind.js';

type Handlers<Whole extends Named> = {
  readonly [V in Whole as V[typeof Symbol.toStringTag]]: (...fields: Extract<FieldValues<V>, unknown[]>) => unknown;
};

type Over<Whole> = [Whole] extends [Named]
  ? Partial<Handlers<Whole>> & { readonly _?: (value: Whole) => unknown }
  : never;

/** The cases `C` that a match on a value `V` may have. */
export type Cases<V, C> = Over<Self<V>> & { readonly [Name in Exclude<keyof C, NamesOf<Self<V>> | '_'>]: never };

/** With no default, every case is needed. An error then names the one that is missing. */
export type Complete<V, C> = '_' extends keyof C ? unknown : Handlers<Extract<Self<V>, Named>>;

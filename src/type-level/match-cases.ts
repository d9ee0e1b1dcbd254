// The types of the cases that `match` takes.
import type { FieldValues, Named, NamesOf } from './data-value.js';
import type { Once, Self } from './kind.js';

/** Any result. Unlike `unknown`, it lets a case see the type that the caller expects. */
type Hinted<Expected> = Once<Expected, Expected> | {} | null | undefined;

type Handlers<Whole extends Named, Result = unknown> = {
  readonly [V in Whole as V[typeof Symbol.toStringTag]]: (...fields: Extract<FieldValues<V>, unknown[]>) => Result;
};

/** The variants that have no case. A default that cannot be reached gets them all, so that its body still compiles. */
type Others<Whole, CaseNames> = [Exclude<Whole, Named<CaseNames>>] extends [never]
  ? Whole
  : Exclude<Whole, Named<CaseNames>>;

type Over<Whole, CaseNames, Result> = [Whole] extends [Named]
  ? Partial<Handlers<Whole, Result>> & { readonly _?: (value: Others<Whole, CaseNames>) => Result }
  : never;

/** The cases `C`, with the names `CaseNames`, that a match on a value `V` may have. */
export type Cases<V, C, CaseNames, Expected> = Over<Self<V>, CaseNames, Hinted<Expected>> & {
  readonly [Name in Exclude<keyof C, NamesOf<Self<V>> | '_'>]: never;
};

/** With no default, every case is needed. An error then names the one that is missing. */
export type Complete<V, C> = '_' extends keyof C ? unknown : Handlers<Extract<Self<V>, Named>>;

/** The union of what the cases give. No case takes the last branch, which is there for `Expected` to be inferred from. */
export type Results<Case, Expected> = Case extends (...fields: never) => infer Result
  ? Result
  : Case extends undefined
    ? never
    : Expected;

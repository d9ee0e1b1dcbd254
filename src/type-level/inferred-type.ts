// The types that `Type` infers from its argument, when the user states none.
import type { Case, Singleton } from './data-value.js';
import type { DescribedType } from './described-type.js';
import type { TypeModule } from './representative.js';
import type { Statics } from './signature.js';

/** The second argument of `Type`. */
export type Definition = readonly { readonly [constructor: string]: readonly string[] }[];

type Fields<D extends Definition> = {
  [Entry in D[number] as keyof Entry & string]: Entry[keyof Entry];
};

/** `Methods` is what the type's instances have added so far. */
export interface InferredData<D extends Definition, Methods, Name extends keyof Fields<D>> extends Case<
  Name & string,
  FieldNames<D, Name>,
  Inferred<D, Methods>
> {}

type FieldNames<D extends Definition, Name extends keyof Fields<D>> = Extract<Fields<D>[Name], readonly string[]>;

type InferredVariant<D extends Definition, Methods, Name extends keyof Fields<D>> = InferredData<D, Methods, Name> &
  Methods & { readonly [Field in FieldNames<D, Name>[number]]: unknown };

export type Inferred<D extends Definition, Methods> = {
  [Name in keyof Fields<D>]: InferredVariant<D, Methods, Name>;
}[keyof Fields<D>];

/** A new value remembers the type of each field that it was given. */
type Remembering<V, Names> = Names extends readonly [infer First extends string, ...infer Rest]
  ? <A>(field: A) => Remembering<V & { readonly [Name in First]: A }, Rest>
  : V;

type InferredConstructor<V, Names> = Names extends readonly [infer First extends string, ...infer Rest]
  ? { <A>(field: A): Remembering<V & { readonly [Name in First]: A }, Rest>; readonly prototype: V }
  : never;

export type InferredType<D extends Definition, Methods = unknown> = {
  readonly [Name in keyof Fields<D>]: FieldNames<D, Name> extends readonly []
    ? Singleton<InferredVariant<D, Methods, Name>>
    : InferredConstructor<InferredVariant<D, Methods, Name>, FieldNames<D, Name>>;
} & TypeModule<Inferred<D, Methods>> & { readonly ' inferred'?: [D, Methods] };

/** A representative whose values have the methods `Added`. A stated type lists its classes itself. */
export type WithInstance<R, Added> = ' inferred' extends keyof R
  ? NonNullable<R[' inferred']> extends [infer D extends Definition, infer Methods]
    ? InferredType<D, Methods & Added>
    : R
  : ' described' extends keyof R
    ? NonNullable<R[' described']> extends [infer D, infer Methods]
      ? DescribedType<D, Methods & Added>
      : R
    : R extends abstract new (...args: never) => unknown
      ? R & Statics<Added>
      : R;

/** A representative as `Type` first gave it. */
export type WithoutInstances<R> = ' inferred' extends keyof R
  ? NonNullable<R[' inferred']> extends [infer D extends Definition, unknown]
    ? InferredType<D>
    : R
  : ' described' extends keyof R
    ? NonNullable<R[' described']> extends [infer D, unknown]
      ? DescribedType<D>
      : R
    : R;

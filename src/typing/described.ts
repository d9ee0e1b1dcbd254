// The types that `Type` infers from described fields.
import type { Case, Singleton } from './data.js';
import type { Kind, ValueOf } from './kind.js';
import type { TypeModule } from './representative.js';

/** A description of values of type `A`. */
export interface Describing<A> {
  readonly ' describes': A;
}

/** The type of `Field.element`. */
export interface Parameter {
  readonly ' role': 'element';
}

/** The type of `Field.self`. */
export interface Recursive {
  readonly ' role': 'self';
}

/** The type of `Field.lazy(description)`. */
export interface Lazy<D> {
  readonly ' lazy': D;
}

interface Schema<Input = unknown, Output = unknown> {
  readonly '~standard': { readonly types?: { readonly input: Input; readonly output: Output } | undefined };
}

/** What `Type` takes as the description of a field. */
export type FieldDescription =
  | Describing<unknown>
  | Parameter
  | Recursive
  | Lazy<unknown>
  | Schema
  | Function
  | { readonly ' values'?: unknown }
  | readonly [FieldDescription];

/** What a field of description `D` is given as its `input`, or holds as its `output`. */
type Side<D, Which extends 'input' | 'output', Self, A> = D extends Parameter
  ? A
  : D extends Recursive
    ? Self
    : D extends Describing<infer Value>
      ? Value
      : D extends Lazy<infer Inner>
        ? Which extends 'input'
          ? () => Side<Inner, Which, Self, A>
          : Side<Inner, Which, Self, A>
        : D extends readonly [infer Inner]
          ? readonly Side<Inner, Which, Self, A>[]
          : D extends Schema<infer Input, infer Output>
            ? { input: Input; output: Output }[Which]
            : D extends FunctionConstructor
              ? Function
              : D extends SymbolConstructor
                ? symbol
                : D extends ObjectConstructor
                  ? object
                  : D extends ArrayConstructor
                    ? readonly unknown[]
                    : D extends StringConstructor | NumberConstructor | BigIntConstructor | BooleanConstructor
                      ? ReturnType<D>
                      : D extends abstract new (...args: never) => infer Instance
                        ? Instance
                        : ValueOf<D>;

export type OutputOf<D> = Side<D, 'output', unknown, unknown>;

/**
 * The last key of an object type. A union of keys has no order, but the compiler gathers candidates for a parameter
 * in the order of the properties, and an intersection keeps it.
 */
type LastKey<T> = { [K in keyof T]: (key: () => K) => void } extends { [K in keyof T]: (key: infer Keys) => void }
  ? Keys extends () => infer Last
    ? Last
    : never
  : never;

type KeysInOrder<T, After extends string[] = []> = [keyof T] extends [never]
  ? After
  : LastKey<T> extends infer Last extends string
    ? KeysInOrder<{ [K in keyof T as Exclude<K, Last>]: T[K] }, [Last, ...After]>
    : never;

export type Entries = readonly { readonly [constructor: string]: unknown }[];

type Given<D extends Entries> = { [Entry in D[number] as keyof Entry & string]: Entry[keyof Entry] };

/** A list of names among described constructors holds values of any type. */
type Descriptions<Fields> = Fields extends readonly string[]
  ? { [Name in Fields[number]]: Describing<unknown> }
  : Fields;

type Names<Fields> = Fields extends readonly string[] ? Fields : KeysInOrder<Fields>;

/** `A` if the description holds the type's parameter. */
type Held<D, A> = D extends Parameter
  ? A
  : D extends Lazy<infer Inner> | readonly [infer Inner]
    ? Held<Inner, A>
    : never;

export interface DescribedKind<D extends Entries, Methods> extends Kind {
  readonly type: Described<D, Methods, this['element']>;
}

/** `Methods` is what the type's instances have added so far. */
export interface DescribedData<D extends Entries, Methods, Name extends keyof Given<D>, A> extends Case<
  Name & string,
  Extract<Names<Given<D>[Name]>, readonly string[]>,
  DescribedKind<D, Methods>,
  Held<Given<D>[Name][keyof Given<D>[Name]], A>,
  never,
  A
> {}

/** The fields of one constructor. */
export type DescribedFields<D extends Entries, Methods, Fields, A> = {
  readonly [Name in keyof Fields]: Side<Fields[Name], 'output', Described<D, Methods, A>, A>;
};

export type DescribedVariant<D extends Entries, Methods, Name extends keyof Given<D>, A> = DescribedData<
  D,
  Methods,
  Name,
  A
> &
  Methods &
  DescribedFields<D, Methods, Descriptions<Given<D>[Name]>, A>;

/** A value of a described type, holding `A`. */
export type Described<D extends Entries, Methods, A> = {
  [Name in keyof Given<D>]: DescribedVariant<D, Methods, Name, A>;
}[keyof Given<D>];

/** Each field has a type parameter of its own, so an early `Leaf` does not fix that of the result. */
export type DescribedConstructor<
  D extends Entries,
  Methods,
  Name extends keyof Given<D>,
  Rest,
  A = never,
> = Rest extends readonly [infer First extends keyof Descriptions<Given<D>[Name]>, ...infer Others]
  ? <B = never>(
      field: Side<Descriptions<Given<D>[Name]>[First], 'input', Described<D, Methods, B>, B>,
    ) => DescribedConstructor<D, Methods, Name, Others, A | B>
  : DescribedVariant<D, Methods, Name, A>;

export type DescribedType<D extends Entries, Methods = unknown> = {
  readonly [Name in keyof Given<D>]: Names<Given<D>[Name]> extends readonly []
    ? Singleton<DescribedVariant<D, Methods, Name, never>>
    : DescribedConstructor<D, Methods, Name, Names<Given<D>[Name]>>;
} & TypeModule<DescribedKind<D, Methods>> & { readonly ' described'?: [D, Methods] };

/** The second argument of `Type`, where some constructor describes its fields. */
export type DescribedDefinition = readonly {
  readonly [constructor: string]: readonly string[] | { readonly [field: string]: FieldDescription };
}[];

// The types that `Type` infers from described fields.
import type { Case, Singleton, Sketch } from './data-value.js';
import type { Default, Describing, FieldDescription, FormOf, Held, Lazy, Optional, Side } from './field-types.js';
import type { Kind, Unmapped } from './kind.js';
import type { TypeModule } from './representative.js';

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

type Entries = readonly { readonly [constructor: string]: unknown }[];

/** A list of names among described constructors stays as it is, and holds values of any type. */
type Forms<Fields> = Fields extends readonly string[]
  ? Fields
  : { -readonly [Name in keyof Fields]: FormOf<Fields[Name]> };

/**
 * The forms of the fields, by constructor: `{ Open: {}; Paid: { at: Date } }`. Each type below takes that as `D`, or
 * else the argument of `Type` that it follows from.
 */
export type FieldForms<D> = D extends Entries
  ? { [Entry in D[number] as keyof Entry & string]: Forms<Entry[keyof Entry]> }
  : D;

type ByName<Fields> = Fields extends readonly string[] ? { [Name in Fields[number]]: unknown } : Fields;

type Names<Fields> = Fields extends readonly string[] ? Fields : KeysInOrder<Fields>;

type HeldBy<Fields, A> = { [Name in keyof Fields]: Held<Fields[Name], A> }[keyof Fields];

type Omissible = Optional<unknown> | Default<unknown>;

/** A codec's field may be left out if it can hold `undefined`. */
type IfCodedOptional<F, Name> = [F] extends [Describing<infer A, infer Taken> | Lazy<Describing<infer A, infer Taken>>]
  ? [unknown, undefined] extends [Taken, A]
    ? Name
    : never
  : never;

type OptionalNames<Fields> = {
  [Name in keyof Fields]: [Fields[Name]] extends [Omissible | Lazy<Omissible>]
    ? Name
    : IfCodedOptional<Fields[Name], Name>;
}[keyof Fields];

/** The test keeps this name out of what an editor shows. */
type Sides<D, Methods, Fields, Which extends 'input' | 'output', A> = Fields extends unknown
  ? { readonly [Name in keyof Fields]: Side<Fields[Name], Which, Described<D, Methods, A>, A> }
  : never;

export interface DescribedKind<D, Methods> extends Kind, Unmapped {
  readonly type: Described<D, Methods, this['element']>;
  /** For `construct` and `update`: what each constructor takes, and what may be left out. */
  readonly inputs: InputsByName<D, Methods, this['element']>;
  readonly optional: { [Name in keyof FieldForms<D>]: OptionalNames<ByName<FieldForms<D>[Name]>> };
}

type InputsByName<D, Methods, A> = {
  [Name in keyof FieldForms<D>]: Sides<D, Methods, ByName<FieldForms<D>[Name]>, 'input', A>;
};

/** `Methods` is what the type's instances have added so far. */
export interface DescribedData<D, Methods, Name extends keyof FieldForms<D>, A> extends Case<
  Name & string,
  Extract<Names<FieldForms<D>[Name]>, readonly string[]>,
  DescribedKind<FieldForms<D>, Methods>,
  unknown,
  never,
  A
> {
  // As a member, this is worked out only when it is needed, which types that hold each other depend on.
  readonly ' element': HeldBy<ByName<FieldForms<D>[Name]>, A>;
}

/** The fields of one constructor, from their descriptions. */
export type DescribedFields<D, Methods, Fields, A> = Sides<D, Methods, Forms<Fields>, 'output', A>;

/** A value that the constructor `Name` made. `A` is the type of its `Field.element`s. */
export type Variant<Name extends keyof FieldForms<D>, D, Methods, A> = DescribedData<D, Methods, Name, A> &
  Methods &
  Sides<D, Methods, ByName<FieldForms<D>[Name]>, 'output', A>;

export type DescribedVariant<D, Methods, Name extends keyof FieldForms<D>, A> = Variant<Name, D, Methods, A>;

/** A value of a described type. `A` is the type of its `Field.element`s. */
export type Described<D, Methods, A> = {
  [Name in keyof FieldForms<D>]: Variant<Name, D, Methods, A>;
}[keyof FieldForms<D>];

type Input<D, Methods, Name extends keyof FieldForms<D>, Field, A> = Side<
  ByName<FieldForms<D>[Name]>[Field & keyof ByName<FieldForms<D>[Name]>],
  'input',
  Described<D, Methods, A>,
  A
>;

/** Each field has a type parameter of its own, so an early `Leaf` does not fix that of the result. */
export type DescribedConstructor<
  D,
  Methods,
  Name extends keyof FieldForms<D>,
  Rest,
  A = never,
> = Rest extends readonly [infer First, ...infer Others]
  ? <B = never>(field: Input<D, Methods, Name, First, B>) => DescribedConstructor<D, Methods, Name, Others, A | B>
  : Variant<Name, D, Methods, A>;

type IsGeneric<S> = { [Name in keyof S]: HeldBy<ByName<S[Name]>, true> }[keyof S];

/** `DescribedConstructor`, with the `prototype` by which `instanceof` narrows. */
type Constructor<D, Methods, Name extends keyof FieldForms<D>, Fields> = Fields extends readonly [
  infer First,
  ...infer Rest,
]
  ? {
      <A = never>(field: Input<D, Methods, Name, First, A>): DescribedConstructor<D, Methods, Name, Rest, A>;
      readonly prototype: true extends IsGeneric<FieldForms<D>>
        ? Sketch<Name, Fields>
        : Variant<Name, D, Methods, unknown>;
    }
  : Singleton<Variant<Name, D, Methods, never>>;

export type DescribedType<D, Methods = unknown> = {
  readonly [Name in keyof FieldForms<D>]: Constructor<D, Methods, Name, Names<FieldForms<D>[Name]>>;
} & TypeModule<DescribedKind<FieldForms<D>, Methods>> & { readonly ' described'?: [FieldForms<D>, Methods] };

/** The second argument of `Type`, where some constructor describes its fields. */
export type DescribedDefinition = readonly {
  readonly [constructor: string]: readonly string[] | { readonly [field: string]: FieldDescription };
}[];

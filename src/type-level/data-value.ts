// The types of data values and of their constructors.
import type * as keys from '../core/keys.generated.js';
import type { Holding, Kind, Of } from './kind.js';
import type { SomeElement, SomeResult } from './signature.js';

/** The compiler leaves a class's methods out of a spread, so a spread of a data value is no value of its type. */
declare class DataValue {
  toJSON(): unknown;
}

/**
 * One variant of a data type. `A` and `E` are what it holds of its type's parameters, which are `TypeA` and `TypeE`.
 * Only the first two decide what it is assignable to, so a `Left<string, number>` is an `Either<string, string>`.
 */
export interface Case<Name, Fields, Whole, A = unknown, E = never, TypeA = A, TypeE = E>
  extends Holding<TypeA, TypeE>, DataValue {
  readonly ' whole': Whole;
  readonly ' element': A;
  readonly ' context': E;
  readonly ' fields': Fields;
  readonly [Symbol.toStringTag]: Name;
  readonly [keys._constructor_]: Curried<Whole, Name, Fields>;
  readonly 'static-land/canonical': object;
}

/** `X` if a field of the variant is of the parameter that `Marker` stands for, or is an array of it. */
type IfHeld<Whole, Name, Marker, X> = [Whole] extends [Kind]
  ? VariantOf<Whole, Name, SomeElement, SomeResult> extends infer V extends Named
    ? [
        Marker extends V[V[' fields'][number] & keyof V]
          ? true
          : Marker[] extends V[V[' fields'][number] & keyof V]
            ? true
            : false,
      ] extends [true]
      ? X
      : never
    : never
  : X;

/**
 * States the type of one constructor's values, as in
 * `interface Circle extends Data<'Circle', ['radius'], Shape> { radius: number }`. `Whole` is the union of all the
 * constructors' types or, for a generic type, its Kind.
 */
export interface Data<
  Name extends string,
  Fields extends readonly string[],
  Whole,
  A = unknown,
  E = never,
> extends Case<Name, Fields, Whole, unknown, unknown, A, E> {
  readonly ' element': IfHeld<Whole, Name, SomeElement, A>;
  readonly ' context': IfHeld<Whole, Name, SomeResult, E>;
}

export interface Named<Name = string> {
  readonly ' fields': readonly string[];
  readonly [Symbol.toStringTag]: Name;
}

export type NamesOf<V> = V extends Named<infer Name extends string> ? Name : never;

export type VariantOf<Whole, Name, A = unknown, E = unknown> = Extract<Of<Whole, A, E>, Named<Name>>;

/** The types of a variant's fields, in order. */
export type FieldValues<V> = V extends { readonly ' fields': infer Fields extends readonly string[] }
  ? { -readonly [I in keyof Fields]: V[Fields[I] & keyof V] }
  : never;

type FieldOf<V, Name> = V[Name & keyof V];

/**
 * What `instanceof` adds to a value of a generic type. It names no parameter, so the value keeps its own. It is no
 * interface, as the compiler would take all the variants that share one for the same.
 */
export type Sketch<Name, Fields> = Fields extends readonly string[]
  ? { readonly [Symbol.toStringTag]: Name } & { readonly [Key in Fields[number]]: unknown }
  : never;

/** The `prototype` of a constructor of a stated type, by which `instanceof` narrows. */
export type PrototypeOf<Whole, Name> = [Whole] extends [Kind]
  ? Sketch<Name, VariantOf<Whole, Name>[' fields']>
  : VariantOf<Whole, Name> & Sketch<Name, []>;

/** Each field has type parameters of its own, so an early `Nothing` or `Leaf` does not fix those of the result. */
export type Curried<Whole, Name, Fields, A = never, E = never> = Fields extends readonly [infer First, ...infer Rest]
  ? [Whole] extends [Kind]
    ? <A2 = never, E2 = never>(
        field: FieldOf<VariantOf<Whole, Name, A2, E2>, First>,
      ) => Curried<Whole, Name, Rest, A | A2, E | E2>
    : (field: FieldOf<VariantOf<Whole, Name>, First>) => Curried<Whole, Name, Rest>
  : VariantOf<Whole, Name, A, E>;

/** `Curried`, with a `prototype`. It is written out, as the compiler would not infer through an intersection. */
export type Constructor<Whole, Name, Fields> = Fields extends readonly [infer First, ...infer Rest]
  ? [Whole] extends [Kind]
    ? {
        <A = never, E = never>(field: FieldOf<VariantOf<Whole, Name, A, E>, First>): Curried<Whole, Name, Rest, A, E>;
        readonly prototype: PrototypeOf<Whole, Name>;
      }
    : {
        (field: FieldOf<VariantOf<Whole, Name>, First>): Curried<Whole, Name, Rest>;
        readonly prototype: PrototypeOf<Whole, Name>;
      }
  : never;

/** The keys that `/auto` gives every function. TypeScript would lend them to anything callable, so they are masked. */
type Masked = { readonly [Key in Extract<keyof Function, (typeof keys)[keyof typeof keys]>]?: unknown };

interface Returning<V> extends Masked {
  (): V;
  readonly prototype: V extends Named<infer Name> ? Sketch<Name, []> : never;
}

/** A constructor with no fields. It is a value, and also a function that returns that value. */
export type Singleton<V> = V & Returning<V>;

// TypeScript has no type constructors as values, so a `Kind` stands for one, and these operators compute with it.
// Properties that start with a space exist only for the compiler, and an editor leaves them out of its completions.
import type * as keys from '../core/keys.generated.js';

/** A generic type with its parameters left open: `interface TreeKind extends Kind { type: Tree<this['element']> }`. */
export interface Kind {
  /** The last type parameter, which `map` changes. */
  readonly element: unknown;
  /** The type parameter before that, such as the Left type of Either. */
  readonly context: unknown;
  readonly type: unknown;
}

/** A Kind applied to its parameters. Any other type is itself. */
export type Of<Whole, A, E = never> = [Whole] extends [Kind] ? Applied<Whole, A, E> : Whole;

export type Applied<K extends Kind, A, E = never> = (K & { readonly element: A; readonly context: E })['type'];

/**
 * Declares which type a value belongs to: the union of its variants or, for a generic type, its Kind and parameters.
 */
export interface Typed<Whole, A = unknown, E = never> extends Holding<A, E> {
  readonly ' whole': Whole;
  readonly ' element': A;
  readonly ' context': E;
}

/** A deep mapped type, such as Immer's Draft, leaves what is callable as it is. So its parameters are not lost. */
export interface Unmapped {
  (): void;
}

/** Its parameters can be inferred, but play no part in what is assignable. */
export interface Phantom<_A, _E> extends Unmapped {}

/** Tells the parameters of a value's type, even those that its own constructor does not hold. */
export interface Holding<A, E = unknown> {
  readonly ' parameters': Phantom<A, E>;
}

/** Any value of one Kind. Its element and its context are only what its constructor does hold. */
export interface OfKind<K> {
  readonly ' whole': K;
  readonly ' element': unknown;
  readonly ' context': unknown;
}

/** Stands beside the type that a step must give, so that the compiler's error for an async function shows it. */
export type UseDo = 'To await a step, use Do with an async generator';

/** An object literal. An interface does not count, as its values may be of a class. */
export type PlainRecord<A = unknown> = { readonly [key: string]: A };

/** A bound such as `Num` passes for an object literal, and is told from one by its methods' keys. */
type IfRecord<T, Then, Otherwise> = [keyof T & (typeof keys)[keyof typeof keys]] extends [never] ? Then : Otherwise;

export type AnyTyped<Whole = unknown, A = unknown> = Typed<Whole, A, unknown>;

/** A function that is not also a data value, as a nullary constructor is. */
export type PlainFunction<A = unknown, Input = never> = ((input: Input) => A) & { readonly ' whole'?: never };

/** The type of a container's elements, or of a function's result. */
export type ElementOf<T> =
  T extends Holding<infer A>
    ? A
    : T extends readonly (infer A)[]
      ? A
      : T extends (...args: never) => infer A
        ? A
        : T extends Promise<infer A> | ReadonlyMap<unknown, infer A> | ReadonlySet<infer A>
          ? T extends ReadonlyMap<unknown, infer Value>
            ? Value
            : A
          : T extends PlainRecord
            ? IfRecord<T, T[keyof T], unknown>
            : T extends PromiseLike<infer A>
              ? A
              : unknown;

export type ContextOf<T> = T extends Holding<unknown, infer E> ? E : never;

export type InputOf<T> = [T] extends [(input: infer Input) => unknown] ? Input : never;

type Widened<T> = T extends number
  ? number
  : T extends bigint
    ? bigint
    : T extends string
      ? string
      : T extends boolean
        ? boolean
        : T;

/**
 * The same kind of container as `T`, with elements of type `B`. The context of `Other`, such as its Left type, is
 * merged in.
 */
export type With<T, B, Other = never> = [T] extends [{ readonly ' whole': infer Whole }]
  ? Of<Whole, B, ContextOf<T | Other>>
  : [T] extends [readonly unknown[]]
    ? B[]
    : [T] extends [PlainFunction]
      ? (input: InputOf<T | Other>) => B
      : WithEach<T, B, Other>;

/**
 * Takes the members of a union one by one. A class, or a function that needs two arguments, becomes a function that is
 * of no use. A type with instances of its own is taken to return itself.
 */
type WithEach<T, B, Other> = T extends { readonly ' whole': unknown } | readonly unknown[] | PlainFunction
  ? With<T, B, Other>
  : T extends Function
    ? Function extends T
      ? T
      : unknown
    : T extends PlainRecord
      ? IfRecord<T, { -readonly [Key in keyof T]: B }, T>
      : T extends ({ readonly [Symbol.toStringTag]: string } | Iterable<unknown>) & object
        ? WithBuiltIn<T, B>
        : Widened<T>;

/** The methods that make a container. Any other method of its class follows from one of these. */
type Making = (typeof keys)['_map_' | '_filter_' | '_append_' | '_empty_' | '_pure_' | '_chain_'];

/** A subclass gets the methods of the built-in class, which return that class, unless it declares instances of its own. */
type WithBuiltIn<T, B> = [keyof T & Making] extends [never]
  ? T extends ReadonlyMap<infer Key, unknown>
    ? Map<Key, B>
    : T extends ReadonlySet<unknown>
      ? Set<B>
      : T extends Promise<unknown>
        ? Promise<Awaited<B>>
        : T
  : T;

/** The same sort of container as `T`, with both its parameters changed. */
export type WithBoth<T, E, B> = [T] extends [{ readonly ' whole': infer Whole }] ? Of<Whole, B, E> : T;

/** The whole type of a value: `number` for `1`, and `Maybe<A>` for `Just<A>`. */
export type Self<T> = With<T, ElementOf<T>>;

/** An argument of the same sort of container as `T`, holding `B`, in any context. */
export type Like<T, B> = [T] extends [AnyTyped<infer Whole>]
  ? Of<Whole, B, unknown>
  : [T] extends [readonly unknown[]]
    ? readonly B[]
    : [T] extends [Promise<unknown>]
      ? PromiseLike<B>
      : With<T, B>;

/** An argument of the same type as `T`. A parameter that `T` leaves open, as `Nothing` and `[]` do, may be anything. */
export type Peer<T> =
  | T
  | ([T] extends [never]
      ? unknown
      : [T] extends [AnyTyped<infer Whole>]
        ? Of<Whole, Peer<ElementOf<T>>, Peer<ContextOf<T>>>
        : [T] extends [readonly (infer A)[]]
          ? readonly Peer<A>[]
          : [T] extends [(...args: never) => unknown]
            ? (...args: never) => unknown
            : Widened<T>);

/** Declares the type of the values of a representative or of a `data` module. */
export interface Module<Whole> {
  readonly ' values'?: Whole;
}

type NativeValue<R, A> = R extends ArrayConstructor
  ? A[]
  : R extends FunctionConstructor
    ? (input: unknown) => A
    : R extends StringConstructor | NumberConstructor | BigIntConstructor | BooleanConstructor
      ? ReturnType<R>
      : never;

export type NativeConstructor =
  | ArrayConstructor
  | FunctionConstructor
  | StringConstructor
  | NumberConstructor
  | BigIntConstructor
  | BooleanConstructor;

/**
 * The type of the values of the representative `R`. `A` is the type of their elements. If `R` is no representative,
 * this is `Otherwise`.
 */
export type ValueOf<R, A = unknown, E = unknown, Otherwise = unknown> = [R] extends [NativeConstructor]
  ? NativeValue<R, A>
  : ' values' extends keyof R
    ? Of<Exclude<R[' values'], undefined>, A, E>
    : [R] extends [abstract new (...args: never) => infer Instance]
      ? [MapConstructor, R] extends [R, MapConstructor]
        ? Map<E, A>
        : With<Instance, A>
      : Otherwise;

/** Any array, as a member of a bound. The mark tells it from an array of a type parameter. */
export interface AnyArray<A> extends ReadonlyArray<A> {
  readonly ' bound'?: never;
}

type Computed<T> = ValueOf<T, never, never, Self<T>>;

/** Says `whole` for a type that is whole already, as each member of a bound such as `Has<Monoid>` is. */
type Source<T> = T extends unknown
  ? [Computed<T>, IsArray<T>] extends [T, false]
    ? 'whole'
    : ' bound' extends keyof T
      ? 'whole'
      : 'computed'
  : never;

type IsArray<T> = [T] extends [readonly unknown[]] ? true : false;

/**
 * What a method makes from the value or representative `T`: `number` from `1` or `Number`. For a type parameter,
 * TypeScript resolves the index from its bound, so that a generic function gets its own `T` back.
 */
export type Made<T> = { whole: T; computed: Computed<T> }[Source<T>];

type Primitives = { number: number; bigint: bigint; string: string };

/** The name of each primitive type in `T`. Its patterns swallow the other names, so a name is left only if it is alone. */
type PrimitiveName<T> = T extends object | boolean
  ? string
  : T extends number
    ? 'number' | `b${string}` | `s${string}`
    : T extends bigint
      ? 'bigint' | `n${string}` | `s${string}`
      : 'string' | `n${string}` | `b${string}`;

/**
 * As `Made`, for a result that is a new value. An enum, or a parameter such as `N extends number`, need not have that
 * value. A branded type is kept, and so is a parameter whose bound is several types.
 */
export type Calculated<T> = (Primitives & { [name: string]: Made<T> })[PrimitiveName<T>];

/**
 * `X`, once `T` is known. Until then the compiler cannot see inside, and so spends no time inferring from it.
 * It stands in for `NoInfer`, which TypeScript 5.0 lacks.
 */
export type Once<T, X> = [X][T extends unknown ? 0 : never];

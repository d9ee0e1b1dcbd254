// TypeScript has no type constructors as values, so a `Kind` stands for one, and these operators compute with it.
// Properties that start with `~` exist only for the compiler.

/**
 * A generic type with its parameters left open:
 * `interface TreeKind extends Kind { type: Tree<this['element']> }`.
 */
export interface Kind {
  /** The last type parameter, which `map` changes. */
  readonly element: unknown;
  /** The one before it, such as the Left type of Either. */
  readonly context: unknown;
  readonly type: unknown;
}

/** A Kind applied to its parameters. Any other type is itself. */
export type Of<Whole, A, E = never> = [Whole] extends [Kind] ? Applied<Whole, A, E> : Whole;

export type Applied<K extends Kind, A, E = never> = (K & { readonly element: A; readonly context: E })['type'];

/** Ties a value to its whole type: the union of its variants or, if the type is generic, its Kind and parameters. */
export interface Typed<Whole, A = unknown, E = never> {
  readonly '~whole': Whole;
  readonly '~element': A;
  readonly '~context': E;
}

export type AnyTyped<Whole = unknown, A = unknown> = Typed<Whole, A, unknown>;

/** A function that is not also a data value, as a nullary constructor is. */
export type PlainFunction<A = unknown, Input = never> = ((input: Input) => A) & { readonly '~whole'?: never };

/** What a container holds, or what a function returns. */
export type ElementOf<T> =
  T extends AnyTyped<unknown, infer A>
    ? A
    : T extends readonly (infer A)[]
      ? A
      : T extends (...args: never) => infer A
        ? A
        : unknown;

export type ContextOf<T> = T extends Typed<unknown, unknown, infer E> ? E : never;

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

/** The same sort of container as `T`, holding `B`. The context of `Other`, such as its Left type, is merged in. */
export type With<T, B, Other = never> = [T] extends [AnyTyped<infer Whole>]
  ? Of<Whole, B, ContextOf<T | Other>>
  : [T] extends [readonly unknown[]]
    ? B[]
    : [T] extends [PlainFunction]
      ? (input: InputOf<T | Other>) => B
      : Widened<T>;

/** The whole type of a value: `number` for `1`, and `Maybe<A>` for `Just<A>`. */
export type Self<T> = With<T, ElementOf<T>>;

/** An argument of the same sort of container as `T`, holding `B`, in any context. */
export type Like<T, B> = [T] extends [AnyTyped<infer Whole>]
  ? Of<Whole, B, unknown>
  : [T] extends [readonly unknown[]]
    ? readonly B[]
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

/** Marks a type representative, or a `data` module, with the whole type of its values. */
export interface Module<Whole> {
  readonly '~values'?: Whole;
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

/** The values of the type that `R` represents, holding `A`; or `Otherwise`, if `R` is no representative. */
export type ValueOf<R, A = unknown, E = unknown, Otherwise = unknown> = [R] extends [NativeConstructor]
  ? NativeValue<R, A>
  : '~values' extends keyof R
    ? Of<Exclude<R['~values'], undefined>, A, E>
    : [R] extends [abstract new (...args: never) => infer Instance]
      ? With<Instance, A>
      : Otherwise;

/** Any array, as a member of a bound. The mark tells it from an array of a type parameter. */
export interface AnyArray<A> extends ReadonlyArray<A> {
  readonly '~bound'?: never;
}

type Computed<T> = ValueOf<T, never, never, Self<T>>;

/** Says `given` for a type that is whole already, as each member of a bound such as `Has<Monoid>` is. */
type Source<T> = T extends unknown
  ? [Computed<T>, IsArray<T>] extends [T, false]
    ? 'given'
    : '~bound' extends keyof T
      ? 'given'
      : 'computed'
  : never;

type IsArray<T> = [T] extends [readonly unknown[]] ? true : false;

/**
 * What a method makes from the value or representative `T`: `number` from `1` or `Number`. For a type parameter,
 * TypeScript resolves the index from its bound, so that a generic function gets its own `T` back.
 */
export type Made<T> = { given: T; computed: Computed<T> }[Source<T>];

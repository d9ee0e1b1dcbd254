// The types of descriptions, and of what a described field takes and holds.
import type { ValueOf } from './kind.js';

/** A description of values of type `A`. The constructor takes an `Input` for them. */
export interface Describing<A, Input = A> {
  readonly ' describes': A;
  readonly ' takes'?: [Input];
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

/** The type of `Field.optional(description)`. */
export interface Optional<D> {
  readonly ' optional': D;
}

/** The type of `Field.default(description, fallback)`. */
export interface Default<D> {
  readonly ' default': D;
}

/** The type of `Field.of(container, description)`. */
export interface Inside<R, D> {
  readonly ' container': R;
  readonly ' inside': D;
}

/** The type of `Field.later(lookUp)`. What the function returns is not asked until a field's type is needed. */
export interface Later<F, A = unknown> {
  readonly ' later': F;
  readonly ' stated': A;
}

/** A record, by the forms of its fields. */
export interface RecordOf<Fields> {
  readonly ' record': Fields;
}

/** A tuple, by the forms of its elements. */
export interface TupleOf<Parts> {
  readonly ' tuple': Parts;
}

/** The type of `Field.oneOf(...alternatives)`. */
export interface OneOf<Alternatives> {
  readonly ' alternatives': Alternatives;
}

type Literal = string | number | boolean | null;

export type Alternative = FieldDescription | Literal;

interface Schema<Input = unknown, Output = unknown> {
  readonly '~standard': { readonly types?: { readonly input: Input; readonly output: Output } | undefined };
}

/** What `Field.of` takes as its container. */
export type Container = Function | { readonly ' values'?: unknown };

type Marker =
  | Describing<unknown>
  | Parameter
  | Recursive
  | Lazy<unknown>
  | Optional<unknown>
  | Default<unknown>
  | Inside<unknown, unknown>
  | RecordOf<unknown>
  | TupleOf<unknown>
  | OneOf<unknown>;

/** What `Type` takes as the description of a field. */
export type FieldDescription =
  | Marker
  | Pick<Later<unknown>, ' later'>
  | Schema
  | Container
  | readonly FieldDescription[]
  | { readonly [name: string]: FieldDescription };

/**
 * A description is reduced to a "form", which is what an editor shows. That is simply the type of the field's values,
 * unless there is more to say. It is then a marker, or a tuple of one for an array.
 */
type Marked = Marker | readonly [Marked];

/** The form of values of type `A`. A type that would pass for a marker, as `any` and `never` do, is put inside one. */
type Plain<A> = [A] extends [Marked] ? Describing<A> : A;

type Checked<A, Input> = [A, Input] extends [Input, A] ? Plain<A> : Describing<A, Input>;

/** A schema that takes `undefined` may be left out. One that takes anything, as a coercion does, may still refuse it. */
type OfSchema<A, Input> = undefined extends (unknown extends Input ? A : Input)
  ? Default<Checked<A, Input>>
  : Checked<A, Input>;

/** The form of what holds values of the form `F`: `Closed` if that says all, and otherwise `Open`. */
type Wrapping<F, Open, Closed> = [F] extends [Marked] ? Open : Closed;

type Holder<R, A> = R extends ObjectConstructor
  ? { readonly [key: string]: A }
  : R extends ArrayConstructor
    ? readonly A[]
    : ValueOf<R, A>;

type InstanceOf<D> = D extends FunctionConstructor
  ? Function
  : D extends SymbolConstructor
    ? symbol
    : D extends ObjectConstructor
      ? object
      : D extends ArrayConstructor
        ? readonly unknown[]
        : D extends StringConstructor | NumberConstructor | BigIntConstructor | BooleanConstructor
          ? ReturnType<D>
          : D extends abstract new (...args: never) => infer Value
            ? Value
            : ValueOf<D>;

/** The compiler also tries this on FieldDescription itself, where it would never end. */
type ArrayOf<D> = FieldDescription extends D
  ? readonly unknown[]
  : Wrapping<FormOf<D>, readonly [FormOf<D>], readonly FormOf<D>[]>;

type FormsOf<Parts> = { -readonly [Key in keyof Parts]: FormOf<Parts[Key]> };

/** In a variable with no `as const`, a tuple is typed as an array. */
type ListOf<D extends readonly unknown[]> = D extends readonly [unknown, unknown, ...unknown[]]
  ? TupleOf<FormsOf<D>>
  : ArrayOf<D[number]>;

/** A field that a codec describes takes the plain form too. */
type OfCodecOrSchema<D, Output, Input> = D extends { toPlain: Function }
  ? Describing<Output, unknown>
  : OfSchema<Output, Input>;

type OfOther<D> = D extends Literal
  ? D
  : D extends Function
    ? Plain<InstanceOf<D>>
    : ' values' extends keyof D
      ? Plain<InstanceOf<D>>
      : RecordOf<FormsOf<D>>;

export type FormOf<D> = D extends Parameter | Recursive
  ? D
  : D extends Describing<infer A>
    ? Plain<A>
    : D extends Lazy<infer Inner>
      ? Lazy<FormOf<Inner>>
      : D extends Optional<infer Inner>
        ? Optional<FormOf<Inner>>
        : D extends Default<infer Inner>
          ? Default<FormOf<Inner>>
          : D extends Inside<infer R, infer Inner>
            ? Wrapping<FormOf<Inner>, Inside<R, FormOf<Inner>>, Holder<R, FormOf<Inner>>>
            : D extends Later<infer F, infer A>
              ? unknown extends A
                ? F extends () => infer Found
                  ? FormOf<Found>
                  : unknown
                : Plain<A>
              : D extends readonly unknown[]
                ? ListOf<D>
                : D extends Schema<infer Input, infer Output>
                  ? OfCodecOrSchema<D, Output, Input>
                  : D extends OneOf<infer Alternatives>
                    ? OneOf<FormsOf<Alternatives>>
                    : OfOther<D>;

type Which = 'input' | 'output';

/** A field that has a default is always there once it is held. */
type MayLack<W extends Which> = Optional<unknown> | (W extends 'input' ? Default<unknown> : never);

/** One object type, which is what an editor then shows. */
type Merged<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

type RecordSide<Fields, W extends Which, Self, A> = Merged<
  {
    readonly [Key in keyof Fields as [Fields[Key]] extends [MayLack<W>] ? never : Key]: Side<Fields[Key], W, Self, A>;
  } & {
    readonly [Key in keyof Fields as [Fields[Key]] extends [MayLack<W>] ? Key : never]?: Side<Fields[Key], W, Self, A>;
  }
>;

type Sides<Parts, W extends Which, Self, A> = { readonly [Key in keyof Parts]: Side<Parts[Key], W, Self, A> };

/** What a field of the form `F` is given as its `input`, or holds as its `output`. */
export type Side<F, W extends Which, Self, A> = [F] extends [Marked]
  ? F extends Parameter
    ? A
    : F extends Recursive
      ? Self
      : F extends Describing<infer Output, infer Input>
        ? { input: Input; output: Output }[W]
        : F extends Lazy<infer Inner>
          ? W extends 'input'
            ? () => Side<Inner, W, Self, A>
            : Side<Inner, W, Self, A>
          : F extends Optional<infer Inner>
            ? Side<Inner, W, Self, A> | undefined
            : F extends Default<infer Inner>
              ? Side<Inner, W, Self, A> | { input: undefined; output: never }[W]
              : F extends Inside<infer R, infer Inner>
                ? Holder<R, Side<Inner, W, Self, A>>
                : F extends readonly [infer Inner]
                  ? readonly Side<Inner, W, Self, A>[]
                  : F extends RecordOf<infer Fields>
                    ? RecordSide<Fields, W, Self, A>
                    : F extends TupleOf<infer Parts>
                      ? Sides<Parts, W, Self, A>
                      : F extends OneOf<infer Parts>
                        ? Sides<Parts, W, Self, A>[number & keyof Parts]
                        : never
  : F;

/** The type of the values that a description or a codec accepts and returns. */
export type OutputOf<D> = Side<FormOf<D>, 'output', unknown, unknown>;

export type ArgumentOf<D> = Side<FormOf<D>, 'input', unknown, unknown>;

/** `A` if a field of the form `F` holds the type's parameter. */
export type Held<F, A> = [F] extends [Marked]
  ? F extends Parameter
    ? A
    : F extends
          | Lazy<infer Inner>
          | Optional<infer Inner>
          | Default<infer Inner>
          | Inside<unknown, infer Inner>
          | readonly [infer Inner]
      ? Held<Inner, A>
      : F extends RecordOf<infer Parts> | TupleOf<infer Parts> | OneOf<infer Parts>
        ? HeldInParts<Parts, A>
        : never
  : never;

type HeldInParts<Parts, A> = { [Key in keyof Parts]: Held<Parts[Key], A> }[keyof Parts &
  (Parts extends readonly unknown[] ? number : string)];

// The types that `traverse` and `foldMap` take and give.
import type { AnyTyped, ElementOf, Like, PlainFunction, PlainRecord, ValueOf, With } from './kind.js';
import type { ClassOf } from './signature.js';

interface Units {
  pure: { natives: ArrayConstructor | FunctionConstructor | PromiseConstructor; alias: 'of' };
  empty: { natives: ArrayConstructor | StringConstructor | MapConstructor | SetConstructor; alias: 'empty' };
}

/** A type with `pure` or `empty`: one of ours, a Fantasy Land representative, or a Static Land module. */
export type TypeWith<Unit extends keyof Units> =
  | Units[Unit]['natives']
  | ClassOf<Unit>
  | { readonly [Key in Units[Unit]['alias']]: Function }
  | { readonly [Key in `fantasy-land/${Units[Unit]['alias']}`]: Function };

/** A value of the Applicative or Monad that `R` represents, or of the same type as the value `R`. */
export type Effect<R, A = unknown> = [R] extends [PromiseConstructor]
  ? PromiseLike<A>
  : [R] extends [FunctionConstructor]
    ? PlainFunction<A>
    : [R] extends [ArrayConstructor]
      ? readonly A[]
      : ValueOf<R, A, unknown, [R] extends [AnyTyped | readonly unknown[]] ? Like<R, A> : unknown>;

/**
 * The effect `U` of the representative `R`, holding `Inside`. A foreign effect's type cannot be computed. Only `never`
 * and `any` pass both for a Promise and for a data value. They say nothing of the effect, so `R` decides. The `infer`
 * saves the compiler from looking inside before `R` is known.
 */
type InEffect<R, U, Inside> = [U] extends [PromiseLike<unknown>]
  ? [U] extends [AnyTyped]
    ? ValueOf<R, Inside, U> extends infer Value
      ? Value
      : never
    : Promise<Inside>
  : [U] extends [AnyTyped | readonly unknown[] | PlainFunction]
    ? With<U, Inside>
    : unknown;

/** `T` turned inside out, with its elements' effect `U` on the outside. */
export type Gathered<T, U, R> = InEffect<R, U, With<T, ElementOf<U>>>;

type Tuple = readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown];

/** As `Gathered`, for the effects that `T` holds. Each field of a record, and each place of a tuple, keeps its own type. */
export type Sequenced<T, R = unknown> = [T] extends [PlainRecord]
  ? InEffect<R, T[keyof T], { -readonly [Key in keyof T]: ElementOf<T[Key]> }>
  : [T] extends [Tuple]
    ? InEffect<R, T[number], { -readonly [Key in keyof T]: ElementOf<T[Key]> }>
    : Gathered<T, ElementOf<T>, R>;

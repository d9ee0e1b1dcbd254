// The types that `traverse` and `foldMap` take and give.
import type { AnyTyped, ElementOf, PlainFunction, With } from './kind.js';
import type { ClassOf } from './signature.js';

interface Units {
  pure: { natives: ArrayConstructor | FunctionConstructor; alias: 'of' };
  empty: { natives: ArrayConstructor | StringConstructor; alias: 'empty' };
}

/** A type with `pure` or `empty`: one of ours, a Fantasy Land representative, or a Static Land module. */
export type TypeWith<Unit extends keyof Units> =
  | Units[Unit]['natives']
  | ClassOf<Unit>
  | { readonly [Key in Units[Unit]['alias']]: Function }
  | { readonly [Key in `fantasy-land/${Units[Unit]['alias']}`]: Function };

/** `T` turned inside out, with its elements' effect `U` on the outside. A foreign effect's type cannot be computed. */
export type Gathered<T, U> = [U] extends [AnyTyped | readonly unknown[] | PlainFunction]
  ? With<U, With<T, ElementOf<U>>>
  : unknown;

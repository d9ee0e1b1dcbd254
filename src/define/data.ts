import { addVariant, createType } from '../constructors/data-type.js';
import { assertCount, fail } from '../core/errors.js';
import { _constructor_ } from '../core/keys.generated.js';
import { basicNativeOfClass } from '../core/natives.js';
import { getProperty, isObject, TYPE, type TypeInfo, type Variant } from '../core/type-info.js';
import { assertChangeable } from '../realm/changes.js';
import { apply, defineProperty } from '../realm/reflect.js';
import type { Case, FieldValues, PrototypeOf, Sketch, VariantOf } from '../type-level/data-value.js';
import { typeRepresentedBy } from '../user-instances/find-type.js';
import { aName } from '../user-instances/name-checks.js';
import { readVariant } from './variants.js';

/** A value of a module that states no type. Nothing is known of its other constructors. */
export interface UnstatedData<
  Name extends string = string,
  Keys extends readonly string[] = readonly string[],
> extends Case<Name, Keys, UnstatedData> {}

type Holding<Keys extends readonly string[], Values> = {
  readonly [I in keyof Keys & `${number}` as Keys[I] & string]: Values[I & keyof Values];
};

export interface UnstatedConstructor<Name extends string, Keys extends readonly string[]> {
  <Values extends { [I in keyof Keys]: unknown }>(...fields: Values): UnstatedData<Name, Keys> & Holding<Keys, Values>;
  new <Values extends { [I in keyof Keys]: unknown }>(
    ...fields: Values
  ): UnstatedData<Name, Keys> & Holding<Keys, Values>;
  readonly prototype: Sketch<Name, Keys>;
}

type Fields<V> = FieldValues<V> extends infer Values extends readonly unknown[] ? Values : never;

export interface StatedConstructor<Whole, Name> {
  <A = never, E = never>(...fields: Fields<VariantOf<Whole, Name, A, E>>): VariantOf<Whole, Name, A, E>;
  new <A = never, E = never>(...fields: Fields<VariantOf<Whole, Name, A, E>>): VariantOf<Whole, Name, A, E>;
  readonly prototype: PrototypeOf<Whole, Name>;
}

type Constructed<M, Name extends string, Keys extends readonly string[]> = ' values' extends keyof M
  ? Keys extends readonly []
    ? VariantOf<Exclude<M[' values'], undefined>, Name, never, never>
    : StatedConstructor<Exclude<M[' values'], undefined>, Name>
  : Keys extends readonly []
    ? UnstatedData<Name, Keys>
    : UnstatedConstructor<Name, Keys>;

/** `Type` fixes its constructors, and a native or an ordinary class has none. */
const isOpen = (type: TypeInfo): boolean => type.variants[0]?.curried === false;

/** A `function`, so that `new` is allowed. It returns an object, so `new` changes nothing. */
const uncurried = (name: string, arity: number) => (make: Variant['make']) =>
  function (...fields: unknown[]): unknown {
    assertCount(name, arity, fields.length);
    return apply(make, undefined, fields);
  };

/**
 * Adds a constructor to a module, and returns it. The constructor takes all its fields in one call. If there are no
 * keys, this returns a single value instead.
 */
export function data<M extends object, const Name extends string, const Keys extends readonly string[]>(
  module: M,
  name: Name,
  ...keys: Keys
): Constructed<M, Name, Keys>;
export function data(module: unknown, name: string, ...keys: string[]): unknown {
  const label = `data ${aName(name, 'data', 'its constructor name')}`;
  const known = typeRepresentedBy(module);
  if (!isObject(module) || (known ? !isOpen(known) : basicNativeOfClass(module)))
    return fail(label, 'an object as its module', module);
  const earlier = known?.variants.map((variant) => variant.name) ?? [];
  const variant = readVariant(label, name, keys, earlier);
  if (!known) assertChangeable([[`the module of ${name}`, module, TYPE, undefined]], 'Nothing was defined.');
  const type = known ?? createType(name, module, false);
  // A module has no name, so errors call the type by its constructors.
  type.name = [...earlier, name].join(' | ');
  const made = addVariant(type, variant, uncurried(name, keys.length));
  // The curried form is a constructor too, to `construct` and to `instanceof`.
  const prototype = keys.length > 0 && getProperty(made, 'prototype');
  if (prototype) defineProperty(getProperty(prototype, _constructor_) as object, 'prototype', { value: prototype });
  return made;
}

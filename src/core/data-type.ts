// Algebraic data types: the mechanism under `Type`, `data` and the built-in types.
import { toJSON } from '../interop/to-json.js';
import { mapArray } from '../realm/arrays.js';
import { define } from '../realm/define.js';
import { create, functionPrototype } from '../realm/intrinsics.js';
import { defineProperty, deleteProperty } from '../realm/reflect.js';
import { _constructor_ } from './keys.js';
import { curry, defineMethods, named } from './method.js';
import { emptyRecord, TYPE, VARIANT, variantOf, type Table, type TypeRecord, type Variant } from './records.js';

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Makes a value of one variant, with no fields yet. */
export type Blank = new () => Table;

/** Writes a variant's `make` by hand: to check or normalise its fields, or for speed. */
export type Maker = (Value: Blank) => (first: never, second: never) => unknown;

/** Makes `representative` stand for a new type, with no variants yet. */
export function createType(name: string, representative: object, isBuiltIn = false): TypeRecord {
  const qualifiedName = isBuiltIn ? `es-typeclasses/${name}` : name;
  const id = isBuiltIn ? qualifiedName : Symbol(name);
  const type: TypeRecord = {
    ...emptyRecord(name),
    id,
    representative,
    prototype: {},
    statics: representative as Table,
    constructors: create(functionPrototype),
    has: (value) => variantOf(value)?.type.id === id,
  };
  // Sanctuary takes two values with the same `@@type` to be of one type.
  defineMethods(type.prototype, { 'static-land/canonical': representative, '@@type': qualifiedName, toJSON });
  define(representative, TYPE, type);
  return type;
}

/** DevTools would label every value with this function's name. As it has none, they use the `toStringTag`. */
const anonymous = (): Blank => function () {} as unknown as Blank;

/** Short variants get a `make` with no loop and no array of arguments, as they are the common and the hot ones. */
function makerOf(Value: Blank, fields: readonly string[]): Variant['make'] {
  const [firstField, secondField] = fields;
  const { length } = fields;
  if (length > 2) {
    return (...values) => {
      const value = new Value();
      for (let i = 0; i < length; i++) value[fields[i]] = values[i];
      return value;
    };
  }
  return (first, second) => {
    const value = new Value();
    value[firstField] = first;
    if (length > 1) value[secondField] = second;
    return value;
  };
}

/** A function that returns itself, has no properties of its own, and inherits nothing from Function. */
function callableSingleton(name: string, prototype: object): object {
  const singleton = (): unknown => singleton;
  deleteProperty(singleton, 'name');
  deleteProperty(singleton, 'length');
  // Other libraries use `call`, `apply` and `bind` on the callbacks that they are given.
  const { call, apply, bind } = functionPrototype;
  defineMethods(prototype, { name, call, apply, bind, [INSPECT]: () => name });
  return Object.setPrototypeOf(singleton, prototype);
}

/** Makes `target` an extractor, where the engine or core-js has that proposal's symbol. */
export function defineMatcher(target: object, matcher: (subject: Table) => unknown[] | false): void {
  const { customMatcher } = Symbol as { customMatcher?: symbol };
  if (customMatcher) define(target, customMatcher, matcher);
}

export interface VariantOptions {
  readonly maker?: Maker;
  /** Makes a constructor that takes all the fields at once, in place of the curried one. */
  readonly uncurry?: (make: Variant['make']) => Function;
}

/** Adds a variant to a type. Returns its constructor or, if it has no fields, its one value. */
export function addVariant(
  type: TypeRecord,
  name: string,
  fields: readonly string[],
  { maker, uncurry }: VariantOptions = {},
): unknown {
  const Value = anonymous();
  const prototype: object = (Value.prototype = create(type.prototype));
  const arity = fields.length;
  const singleton = arity ? undefined : uncurry ? new Value() : callableSingleton(name, prototype);
  const make = singleton ? () => singleton : maker ? (maker(Value) as Variant['make']) : makerOf(Value, fields);
  const curried = singleton ? make : named(name, 1, curry(make, arity) as Function);
  const constructor = uncurry ? uncurry(make) : curried;
  const variant: Variant = { type, name, index: type.variants.length, fields, curried: !uncurry, make };

  named(name, uncurry || singleton ? arity : 1, constructor);
  defineProperty(constructor, 'prototype', { value: prototype });
  Object.setPrototypeOf(constructor, type.constructors!);
  defineMethods(prototype, {
    constructor,
    [_constructor_]: singleton ?? curried,
    [Symbol.toStringTag]: name,
    [VARIANT]: variant,
  });
  // Where Object.prototype is frozen, a field such as `valueOf` can be assigned only if it is shadowed first.
  for (const field of fields) if (field in Object.prototype) define(prototype, field, undefined);
  defineMatcher(
    singleton ? prototype : constructor,
    (subject) => type.has(subject) && variantOf(subject)!.name === name && mapArray(fields, (field) => subject[field]),
  );
  type.variants.push(variant);
  return singleton ?? constructor;
}

/** Defines a type whose representative holds its curried constructors. */
export function defineType(
  name: string,
  variants: readonly (readonly [name: string, fields: readonly string[], maker?: Maker])[],
  isBuiltIn = true,
): TypeRecord {
  const type = createType(name, {}, isBuiltIn);
  for (const [variantName, fields, maker] of variants) {
    define(type.representative, variantName, addVariant(type, variantName, fields, { maker }), true);
  }
  return type;
}

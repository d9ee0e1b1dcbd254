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

/** Gives a variant's `make`. Each built-in one is written out, so that its stores see one shape only. */
export type Maker = (Value: Blank) => (first: never, second: never) => unknown;

/** Makes `representative` stand for a new type, with no variants yet. */
export function createType(name: string, representative: object, isBuiltIn: boolean): TypeRecord {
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

/** A variant's name, its fields and, if it has any, how to make a value from them. */
export type VariantSpec = readonly [name: string, fields: readonly string[], maker?: Maker];

/**
 * Adds a variant to a type. Returns its constructor or, if it has no fields, its one value. `uncurry` makes a
 * constructor that takes all the fields at once, in place of the curried one.
 */
export function addVariant(
  type: TypeRecord,
  [name, fields, maker]: VariantSpec,
  uncurry?: (make: Variant['make']) => Function,
): unknown {
  const Value = anonymous();
  const prototype: object = (Value.prototype = create(type.prototype));
  const arity = fields.length;
  const singleton = arity ? undefined : uncurry ? new Value() : callableSingleton(name, prototype);
  const make = singleton ? () => singleton : (maker!(Value) as Variant['make']);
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
  defineMatcher(
    singleton ? prototype : constructor,
    (subject) => type.has(subject) && variantOf(subject)!.name === name && mapArray(fields, (field) => subject[field]),
  );
  type.variants.push(variant);
  return singleton ?? constructor;
}

/** Defines a type whose representative holds its curried constructors. */
export function defineType(name: string, variants: readonly VariantSpec[], isBuiltIn = true): TypeRecord {
  const type = createType(name, {}, isBuiltIn);
  for (const variant of variants) define(type.representative, variant[0], addVariant(type, variant), true);
  return type;
}

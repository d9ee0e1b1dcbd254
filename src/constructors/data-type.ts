// Algebraic data types: the mechanism under `Type`, `data` and the built-in types.
import { curry, defineMethods, setNameAndLength } from '../core/curried-method.js';
import { _constructor_ } from '../core/keys.generated.js';
import { emptyTypeInfo, TYPE, VARIANT, variantOf, type Table, type TypeInfo, type Variant } from '../core/type-info.js';
import { valuesAt } from '../realm/collections.js';
import { create, functionPrototype } from '../realm/intrinsics.js';
import { defineValue } from '../realm/properties.js';
import { defineProperty, deleteProperty } from '../realm/reflect.js';
import { lenientShow } from '../structural/show.js';
import { encodeTree } from '../structural/to-json.js';

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Makes a value of one variant, with no fields yet. */
export type BlankClass = new () => Table;

/** Gives a variant's `make`. Each built-in one is written out, so that its stores see one shape only. */
export type MakeFactory = (
  Value: BlankClass,
  variant: Variant,
) => (first: never, second: never, third: never) => unknown;

/** The maker of a variant whose one field is `value`. */
export const makeWithValue: MakeFactory = (Value) => (value) => {
  const made = new Value();
  made.value = value;
  return made;
};

/** How every data value turns into text and into JSON. */
const conversions = {
  toString(this: unknown): string {
    return lenientShow(this);
  },
  toJSON(this: unknown): unknown {
    return encodeTree(this, true);
  },
};

/** Makes `representative` stand for a new type, with no variants yet. */
export function createType(name: string, representative: object, isBuiltIn: boolean): TypeInfo {
  const qualifiedName = isBuiltIn ? `es-typeclasses/${name}` : name;
  const id = isBuiltIn ? qualifiedName : Symbol(name);
  const type: TypeInfo = {
    ...emptyTypeInfo(name),
    id,
    representative,
    prototype: {},
    statics: representative as Table,
    // A true function. Jest copies what it can reach from a value, and an object would throw at its `caller`.
    constructors: () => {},
    has: (value) => (value as Table<Variant> | undefined)?.[VARIANT]?.type?.id === id,
  };
  defineMethods(type.prototype, {
    ...conversions,
    'static-land/canonical': representative,
    // Sanctuary takes two values with the same `@@type` to be of one type, and writes them with `@@show`.
    '@@type': qualifiedName,
    '@@show': conversions.toString,
  });
  defineValue(representative, TYPE, type);
  return type;
}

/** DevTools would label every value with this function's name. As it has none, they use the `toStringTag`. */
const anonymous = (): BlankClass => function () {} as unknown as BlankClass;

/** A function that returns itself, has no properties of its own, and inherits nothing from Function. */
function callableSingleton(name: string, prototype: object): object {
  const singleton = (): unknown => singleton;
  deleteProperty(singleton, 'name');
  deleteProperty(singleton, 'length');
  // Other libraries use `call`, `apply` and `bind` on the callbacks that they are given. MobX would wrap a function
  // that is put in its store, unless that says it is wrapped already.
  const { call, apply, bind } = functionPrototype;
  defineMethods(prototype, { name, call, apply, bind, isMobxAction: true, [INSPECT]: () => name });
  return Object.setPrototypeOf(singleton, prototype);
}

/**
 * Deleting properties leaves an object in V8's slow mode, where a pipeline that meets `Nothing` takes 1.5 times as long.
 * A store that looks through it, as a prototype, ends that.
 */
function restoreFastMode(object: object): void {
  create(object).any = 0;
}

/** Makes `target` an extractor, where the engine or core-js has that proposal's symbol. */
export function defineMatcher(target: object, matcher: (subject: Table) => unknown[] | false): void {
  const { customMatcher } = Symbol as { customMatcher?: symbol };
  if (customMatcher) defineValue(target, customMatcher, matcher);
}

/** A variant's name, its fields and, if it has any, how to make a value from them. */
export type VariantSpec = readonly [name: string, fields: readonly string[], maker?: MakeFactory];

/**
 * Adds a variant to a type. Returns its constructor or, if it has no fields, its one value. `uncurry` makes a
 * constructor that takes all the fields at once, in place of the curried one.
 */
export function addVariant(
  type: TypeInfo,
  [name, fields, maker]: VariantSpec,
  uncurry?: (make: Variant['make']) => Function,
): unknown {
  const Value = anonymous();
  const prototype: object = create(type.prototype);
  Value.prototype = prototype;
  const arity = fields.length;
  const singleton = arity ? undefined : uncurry ? new Value() : callableSingleton(name, prototype);
  const variant: Variant = {
    type,
    name,
    index: type.variants.length,
    fields,
    curried: !uncurry,
    make: () => singleton,
  };
  if (!singleton) variant.make = maker!(Value, variant) as Variant['make'];
  const { make } = variant;
  const curried = singleton ? make : setNameAndLength(name, 1, curry(make, arity) as Function);
  const constructor = uncurry ? uncurry(make) : curried;
  const isOne = (value: unknown) => type.has(value) && variantOf(value)!.name === name;

  setNameAndLength(name, uncurry || singleton ? arity : 1, constructor);
  defineProperty(constructor, 'prototype', { value: prototype });
  Object.setPrototypeOf(constructor, type.constructors!);
  defineMethods(prototype, {
    constructor,
    [_constructor_]: singleton ?? curried,
    [Symbol.toStringTag]: name,
    [VARIANT]: variant,
  });
  // Such a field hides the method.
  if (fields.includes('toString')) defineValue(prototype, Symbol.toPrimitive, conversions.toString);
  defineMatcher(singleton ? prototype : constructor, (subject) => isOne(subject) && valuesAt(subject, fields));
  // A built-in type's value may be another copy's.
  if (singleton || typeof type.id === 'string')
    defineValue(singleton ? prototype : constructor, Symbol.hasInstance, isOne);
  if (singleton) restoreFastMode(singleton);
  type.variants.push(variant);
  return singleton ?? constructor;
}

/** Defines a type whose representative holds its curried constructors. */
export function defineType(name: string, variants: readonly VariantSpec[], isBuiltIn = true): TypeInfo {
  const type = createType(name, {}, isBuiltIn);
  for (const variant of variants) defineValue(type.representative, variant[0], addVariant(type, variant), true);
  return type;
}

/** Lets `<` and `sort` read the values that have this prototype as numbers. Where text would do as well, they are text. */
export function defineNumeric<T>(prototype: object, toNumber: (value: T) => number): void {
  defineMethods(prototype, {
    [Symbol.toPrimitive](this: T & object, hint: string) {
      return hint === 'number' ? toNumber(this) : this.toString();
    },
  });
}

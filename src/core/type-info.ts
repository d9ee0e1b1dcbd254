// What the package knows about a type at run time. It hangs from registered symbols, so that a second copy of the
// package reads it too. That copy may be of another release, so no property here is ever renamed or removed.
import { create, getPrototypeOf, isArray, isPrototypeOf, symbolFor } from '../realm/intrinsics.js';
import type { Description } from './description.js';

/** A method as the package holds it: receiver first, uncurried, with its arguments already checked. */
export type Implementation = (self: unknown, first?: unknown, second?: unknown) => unknown;

export type Callback = (element: unknown) => unknown;

export type Table<Value = unknown> = Record<PropertyKey, Value>;

/** As much of a type as a check on a value needs. */
export interface TypeTest {
  readonly name: string;
  readonly has: (value: unknown) => boolean;
  /**
   * What an error advises when this type is mixed up with another type or a class, by that one's name. It is kept on
   * the type, so that a bundle without the type is also without the text.
   */
  adviceOnMixing?: Readonly<Record<string, string | undefined>>;
}

export interface TypeInfo extends TypeTest {
  name: string;
  /** Equal for the TypeInfos of one type: a string for a built-in type, and a fresh symbol for a user's. */
  readonly id: string | symbol;
  readonly representative: object;
  /** Holds the methods of values. For a class of the language it is an inert table. */
  readonly prototype: Table;
  /** Holds the constant methods of Strong instances: the representative, or another inert table. */
  readonly statics: Table;
  /** What every `value.constructor` inherits from. Only data types have it. */
  readonly constructors?: object;
  /** Empty for a class. */
  readonly variants: Variant[];
  /** By method key. */
  readonly implementations: Table<Implementation | undefined>;
  /** By class key. */
  readonly instances: Table<Strength | undefined>;
  /** Set for Maybe, Either and Validation: the second variant holds one `value`, and the first is a failure. */
  holds?: true;
  /** Set for Maybe and Either, whose failures end a computation. */
  shortCircuits?: true;
}

/** A `strong` instance has its constant methods on the representative too. */
export type Strength = 'plain' | 'strong';

export interface Variant {
  readonly type: TypeInfo;
  readonly name: string;
  readonly index: number;
  readonly fields: readonly string[];
  /** Whether the constructor takes its fields one at a time, as `Type` makes it, or together, as `data` does. */
  readonly curried: boolean;
  /** Makes a value from all its fields, checking those that are described. */
  make: (...fields: unknown[]) => unknown;
  /** For described fields: each one's description, and a `make` that takes them on trust. */
  described?: {
    readonly by: readonly Description[];
    readonly assemble: Variant['make'];
    /** A value's fields as the exact form holds them, where they may differ. */
    readonly toStored?: ((value: Table) => object) | undefined;
  };
  /** Which fields are given as thunks, if any is. */
  lazy?: readonly boolean[];
}

export const keyFor = (name: string): symbol => symbolFor(`es-typeclasses/${name}`);

/** On a representative, its TypeInfo. */
export const TYPE = /* @__PURE__ */ keyFor('@type');
/** On the prototype of values, their Variant. An ordinary class with instances has one, with no fields. */
export const VARIANT = /* @__PURE__ */ keyFor('@variant');

/** On each member of `Field`, and on `Rational`, its Description. */
export const DESCRIPTION = /* @__PURE__ */ keyFor('@description');

/** On a derived implementation: `true` or, for Eq and Ord, a function that lists the parts to go by. */
export const DERIVED = /* @__PURE__ */ keyFor('@derived');

/** On the derived Eq of an ordinary class: tests whether two values with no own keys differ where it cannot see. */
export const HIDES_STATE = /* @__PURE__ */ keyFor('@hidesState');

/** Reads a property of any value, `null` and `undefined` included. */
export const getProperty = (value: unknown, key: PropertyKey): unknown => (value as Table | undefined)?.[key];

export const isMissing = (value: unknown): value is null | undefined => value === undefined || value === null;

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

export const variantOf = (value: unknown): Variant | undefined => (value as Table<Variant> | undefined)?.[VARIANT];

/** A nullary constructor is callable too, but it is data: no method, and no value of Function. */
export const isFunction = (value: unknown): value is Function => typeof value === 'function' && !variantOf(value);

/** The variant of a value of an algebraic data type, and not of an ordinary class. */
export function dataVariantOf(value: unknown): Variant | undefined {
  const variant = variantOf(value);
  return variant?.type?.constructors && variant;
}

/** Of Maybe, Either and Validation, the second variant holds a result. It goes by position, for another copy's too. */
export const holdsResult = (value: unknown): value is { readonly value: unknown } => variantOf(value)!.index === 1;

/** The position of a value's constructor, if it is of the built-in type named. It needs no import of that type. */
export function variantIndexIn(id: `es-typeclasses/${string}`, value: unknown): number | undefined {
  const variant = variantOf(value);
  return variant?.type.id === id ? variant.index : undefined;
}

/** The type whose instance gives a value the method under `key`: its own or, for a subclass, an ancestor's. */
export function instanceOwnerOf(value: unknown, key: symbol): TypeInfo | undefined {
  const type = variantOf(value)?.type;
  return !type || type.implementations[key] ? type : instanceOwnerOf(getPrototypeOf(type.prototype), key);
}

export const emptyTypeInfo = (name: string) => ({
  name,
  variants: [],
  implementations: create(null) as Table<Implementation>,
  instances: create(null) as Table<Strength>,
});

/** An ordinary class counts as a type of one variant, with no fields. */
export function ordinaryClassVariant(Class: Function, name: string, id: TypeInfo['id']): Variant {
  const { prototype } = Class;
  const has = (value: unknown) => isPrototypeOf(prototype, value);
  const type = { ...emptyTypeInfo(name), id, representative: Class, prototype, statics: Class as object as Table, has };
  return { type, name, index: 0, fields: [], curried: false, make: () => create(prototype) };
}

/** Whether the value's own type derives the method under the key. */
export const isDerived = (value: unknown, key: symbol): boolean =>
  !!getProperty(variantOf(value)?.type.implementations[key], DERIVED);

/** A subclass of Array may have instances of its own. */
export const isPlainArray = (value: unknown): value is readonly unknown[] => isArray(value) && !variantOf(value);

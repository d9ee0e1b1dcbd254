// What the package knows about a type at run time. Records hang from registered symbols, so that a second copy of
// the package reads them too. That copy may be of another release, so a record only ever gains properties.
import { create, getPrototypeOf, symbolFor } from '../realm/intrinsics.js';

/** A method as the package holds it: receiver first, uncurried, with its arguments already checked. */
export type Implementation = (self: unknown, first?: unknown, second?: unknown) => unknown;

export type Callback = (element: unknown) => unknown;

export type Table<Value = unknown> = Record<PropertyKey, Value>;

/** As much of a type as a check on a value needs. */
export interface Checkable {
  readonly name: string;
  readonly has: (value: unknown) => boolean;
}

export interface TypeRecord extends Checkable {
  name: string;
  /** Equal for two records of one type: a string for a built-in type, and a fresh symbol for a user's. */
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
  readonly instances: Table<Origin | undefined>;
  /** Set for Maybe, Either and Validation: the second variant holds one `value`, and the first is a failure. */
  holds?: true;
  /** Set for Maybe and Either, whose failures end a computation. */
  shortCircuits?: true;
}

/** A `strong` instance has its constant methods on the representative too. */
export type Origin = 'plain' | 'strong';

export interface Variant {
  readonly type: TypeRecord;
  readonly name: string;
  readonly index: number;
  readonly fields: readonly string[];
  /** Whether the constructor takes its fields one at a time, as `Type` makes it, or together, as `data` does. */
  readonly curried: boolean;
  /** Makes a value from all its fields, checking those that are described. */
  make: (...fields: unknown[]) => unknown;
  /** For described fields: each one's description, and a `make` that takes them on trust. */
  described?: { readonly by: readonly Description[]; readonly assemble: Variant['make'] };
  /** Which fields are given as thunks, if any is. */
  lazy?: readonly boolean[];
}

/** What an error about a field can say beyond what was needed. */
export interface Detail {
  /** From the field to the wrong value, as in `[0].zip`. */
  readonly path?: string;
  readonly cause?: unknown;
  /** A sentence to end with. */
  readonly advice?: string;
}

export type Refuse = (needs: string, got: unknown, detail?: Detail) => never;

/** What a described field may hold. */
export interface Description {
  /** Gives what to store for a value, or calls `refuse`. `type` is the one that is being defined. */
  readonly accept: (value: unknown, refuse: Refuse, type: TypeRecord) => unknown;
  readonly role?: 'element' | 'self' | 'array' | 'lazy' | 'optional' | 'container' | 'later';
  /** What it holds or stands for, in each role but the first two. For `later`, reading this looks it up. */
  readonly inner?: Description;
  /** The same description around another `inner`, in the last three roles. */
  readonly around?: (inner: Description) => Description;
  /** For a container, how to reach what it holds. */
  readonly elements?: { readonly map: Implementation; readonly toArray: Implementation };
  /** The Standard Schema that it follows. */
  readonly schema?: object;
  /** The representative or the class that it names. */
  readonly named?: object;
  /** What a stored value is checked against in its place, and what then turns that into the field's value. */
  readonly stored?: { readonly as: Description; readonly read: Callback | undefined };
  /** Defines the field on a new value, where it is no plain property. */
  readonly store?: (value: object, field: string, accepted: unknown) => void;
}

export const keyFor = (name: string): symbol => symbolFor(`es-typeclasses/${name}`);

/** On a representative, its TypeRecord. */
export const TYPE = /* @__PURE__ */ keyFor('@type');
/** On the prototype of values, their Variant. An ordinary class with instances has one, with no fields. */
export const VARIANT = /* @__PURE__ */ keyFor('@variant');

/** On a derived implementation: `true` or, for Eq and Ord, a function that lists the parts to go by. */
export const DERIVED = /* @__PURE__ */ keyFor('@derived');

/** Reads a property of any value, `null` and `undefined` included. */
export const read = (value: unknown, key: PropertyKey): unknown => (value as Table | undefined)?.[key];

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

/** The position of a value's constructor, if it is of the built-in type named. It needs no import of that type. */
export function positionIn(id: `es-typeclasses/${string}`, value: unknown): number | undefined {
  const variant = variantOf(value);
  return variant?.type.id === id ? variant.index : undefined;
}

/** The type whose instance gives a value the method under `key`: its own or, for a subclass, an ancestor's. */
export function ownerOf(value: unknown, key: symbol): TypeRecord | undefined {
  const type = variantOf(value)?.type;
  return !type || type.implementations[key] ? type : ownerOf(getPrototypeOf(type.prototype), key);
}

export const emptyRecord = (name: string) => ({
  name,
  variants: [],
  implementations: create(null) as Table<Implementation>,
  instances: create(null) as Table<Origin>,
});

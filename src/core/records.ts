// What the package knows about a type at run time. Records hang from registered symbols, so that a second copy of
// the package reads them too.
import { create } from '../realm/intrinsics.js';

/** A method as the package holds it: receiver first, uncurried, with its arguments already checked. */
export type Implementation = (self: unknown, first?: unknown, second?: unknown) => unknown;

export type Table<Value = unknown> = Record<PropertyKey, Value>;

export interface TypeRecord {
  name: string;
  /** Equal for two records of one type: a string for a built-in type, and a fresh symbol for a user's. */
  readonly id: string | symbol;
  readonly representative: object;
  /** Holds the methods of values. For a native it is an inert table, which `shim()` copies from. */
  readonly prototype: Table;
  /** Holds the constant methods of Strong instances: the representative or, for a native, another inert table. */
  readonly statics: Table;
  /** What every `value.constructor` inherits from. Only data types have it. */
  readonly constructors?: object;
  /** Empty for a native or an ordinary class. */
  readonly variants: Variant[];
  /** By method key. */
  readonly implementations: Table<Implementation | undefined>;
  /** By class key. */
  readonly instances: Table<Origin | undefined>;
  readonly has: (value: unknown) => boolean;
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
  /** Makes a value from all its fields. */
  readonly make: (...fields: unknown[]) => unknown;
}

export const keyFor = (name: string): symbol => Symbol.for(`es-typeclasses/${name}`);

/** On a representative, its TypeRecord. */
export const TYPE = Symbol.for('es-typeclasses/@type');
/** On the prototype of values, their Variant. An ordinary class with instances has one, with no fields. */
export const VARIANT = Symbol.for('es-typeclasses/@variant');

/** Reads a property of any value, `null` and `undefined` included. */
export const read = (value: unknown, key: PropertyKey): unknown => (value as Table | undefined)?.[key];

export const variantOf = (value: unknown): Variant | undefined =>
  (value as { [VARIANT]?: Variant } | undefined)?.[VARIANT];

export const emptyRecord = (name: string) => ({
  name,
  variants: [],
  implementations: create(null) as Table<Implementation>,
  instances: create(null) as Table<Origin>,
});

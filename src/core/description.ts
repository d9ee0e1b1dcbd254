// Descriptions of the values that a field may contain. Released copies of the package read these too, so no name may
// change.
import { hasOwn } from '../realm/intrinsics.js';
import { addProperty } from '../realm/properties.js';
import { $TypeError } from '../realm/reflect.js';
import type { Callback, Implementation, Table, TypeInfo } from './type-info.js';

/** What an error about a field can say beyond what was needed. */
export interface RejectionDetail {
  /** From the field to the wrong value, as in `[0].zip`. */
  readonly path?: string;
  readonly cause?: unknown;
  /** A sentence to end with. */
  readonly advice?: string;
}

/** Throws the error for a wrong value in a field. */
export type Reject = (needs: string, got: unknown, detail?: RejectionDetail) => never;

/** Returns the value to put in the field, or calls `reject`. `type` is the type that is being defined. */
export type Accept = (value: unknown, reject: Reject, type: TypeInfo) => unknown;

/** The step by which a walk checks a part of a description. For a constructor, it calls that part's own `accept`. */
export type Visit = (part: Description, value: unknown, reject: Reject, type: TypeInfo) => unknown;

/**
 * A description with no role has no parts. It is a Standard Schema, a class or a representative, or it accepts
 * anything.
 */
export interface Leaf {
  readonly role?: undefined;
  readonly schema?: object;
  readonly named?: object;
}

interface Wrapper<Role> {
  readonly role: Role;
  /** The description inside this one. For `later`, reading this property looks it up. */
  readonly inner: Description;
}

export interface Lazily extends Wrapper<'lazy'> {
  /** Defines the field on a new value, as a getter. */
  readonly store: (value: object, field: string, thunk: unknown) => void;
}

export interface Contained extends Wrapper<'container'> {
  /** Checks the container itself. `named` is its class or representative, and is missing for a plain record. */
  readonly outer: Description | undefined;
  /** The same description, with another in place of `inner`. */
  readonly around?: (inner: Description) => Description;
  readonly named: object | undefined;
  readonly elements: { readonly map: Implementation; readonly toArray: Implementation };
}

export interface Defaulted extends Wrapper<'default'> {
  readonly fallback: () => unknown;
}

/** A guard without a description is one of these around `Field.any`. */
export interface Tested extends Wrapper<'where'> {
  readonly test: Callback;
  readonly label: string;
}

export interface Tuple {
  readonly role: 'tuple';
  readonly parts: readonly Description[];
}

export interface DescribedRecord {
  readonly role: 'record';
  readonly names: readonly string[];
  readonly parts: readonly Description[];
}

export interface Alternatives {
  readonly role: 'oneOf';
  readonly parts: readonly Description[];
  /** Returns the position of the alternative that a field's value belongs to, or -1. */
  readonly indexOf: (value: unknown, type: TypeInfo) => number;
  /**
   * Tests for one of the alternatives, if they are all literals. Earlier releases have neither this nor `isOrdered`.
   */
  readonly includes?: ((value: unknown) => boolean) | undefined;
  /** Whether all the alternatives are literals of one type, so that their own order can be used. */
  readonly isOrdered?: boolean;
}

/** An alternative that stands for itself. */
export interface Literal {
  readonly role: 'literal';
  readonly value: string | number | boolean | null;
}

/** The kinds of description that only `Field` makes. */
export type FieldKind =
  | { readonly role: 'element' }
  | { readonly role: 'self' }
  | Wrapper<'optional' | 'later' | 'set'>
  | Lazily
  | Contained
  | Defaulted
  | Tested
  | Alternatives
  | Literal;

export type Structure = Wrapper<'array'> | Tuple | DescribedRecord;

export type DescriptionKind = Leaf | Structure | FieldKind;

/** From `Field.stored`. A stored value is checked against `as`, and then goes through `read`. */
export interface Stored {
  readonly as: Description;
  readonly read: Callback | undefined;
  readonly write?: Callback | undefined;
}

export interface PlainOptions {
  readonly tag: string;
  readonly alwaysTag: boolean;
  readonly keyOf: (name: string) => string;
  readonly otherwise: string | undefined;
  readonly rejectUnknownKeys: boolean;
}

/** From a codec that describes a field. */
export interface Coded {
  readonly description: Description;
  readonly options: PlainOptions;
  /** The codec as a Standard Schema, which takes the plain form. */
  readonly plain: Description;
}

/**
 * `stored`, `key` and `codec` only say how a value is written. Each is added by an object that inherits from another
 * description. So code that only checks values need not know about them.
 */
export type Description = DescriptionKind & {
  readonly accept: Accept;
  readonly stored?: Stored;
  /** From `Field.key`. */
  readonly key?: string;
  readonly codec?: Coded;
  /** Returns what the exact form stores for a value. It is missing if that is always the value itself. */
  readonly toStored?: ((description: Description, value: unknown, type: TypeInfo) => unknown) | undefined;
};

/**
 * Ends each switch on a role, so that the compiler lists the switches that lack a kind. At run time, only a description
 * from a later release can reach it.
 */
export function unknownKind(kind: never): never {
  throw new $TypeError(
    `A description of the kind ${(kind as DescriptionKind).role} needs a later copy of es-typeclasses`,
  );
}

/** The descriptions directly inside this one. This looks up a `Field.later`. */
export const partsOf = (kind: DescriptionKind): readonly Description[] =>
  'parts' in kind ? kind.parts : 'inner' in kind ? [kind.inner] : [];

/**
 * The descriptions that this one wraps without adding a level to the value. An array or a record adds a level, so it
 * wraps none.
 */
export function wrappedBy(kind: DescriptionKind): readonly Description[] {
  switch (kind.role) {
    case 'optional':
    case 'default':
    case 'where':
    case 'lazy':
    case 'later':
    case 'oneOf':
      return partsOf(kind);
    case undefined:
    case 'element':
    case 'self':
    case 'literal':
    case 'array':
    case 'tuple':
    case 'record':
    case 'set':
    case 'container':
      return [];
    default:
      return unknownKind(kind);
  }
}

/** The class or the representative that a description names. */
export const namedBy = (kind: DescriptionKind | undefined): object | undefined =>
  kind && 'named' in kind ? kind.named : undefined;

/** Skips the descriptions that only delay or test the one inside them. */
export function unwrap(description: Description): Description {
  switch (description.role) {
    case 'lazy':
    case 'later':
    case 'where':
      return unwrap(description.inner);
    case undefined:
    case 'element':
    case 'self':
    case 'literal':
    case 'optional':
    case 'default':
    case 'oneOf':
    case 'array':
    case 'tuple':
    case 'record':
    case 'set':
    case 'container':
      return description;
    default:
      return unknownKind(description);
  }
}

/** A description's `Field.stored`, unless it is inherited from inside a codec. */
export const ownStored = ({ stored, codec }: Description): Stored | undefined =>
  stored === codec?.description.stored ? undefined : stored;

/** Returns what the exact form stores for a value. */
export const storedFormOf = (description: Description, value: unknown, type: TypeInfo): unknown =>
  description.toStored ? description.toStored(description, value, type) : value;

export const ownValue = (record: unknown, key: string): unknown =>
  hasOwn(record, key) ? (record as Table)[key] : undefined;

/** A described record leaves out a key whose value is `undefined`, so that it equals what JSON brings back. */
export function recordOf(names: readonly string[], values: readonly unknown[]): object {
  const record = {};
  for (let i = 0; i < names.length; i++) if (values[i] !== undefined) addProperty(record, names[i], values[i]);
  return record;
}

/**
 * Skips the descriptions that only hand this value on to the one inside them. A walk calls this in place of recursing
 * through them, so that the stack has room for 500 levels.
 */
export function skipWrappers(description: Description, value: unknown): Description {
  for (;;) {
    if (description.stored || description.codec) return description;
    const { role } = description;
    if (role !== 'later' && ((role !== 'optional' && role !== 'default') || value === undefined)) return description;
    description = description.inner;
  }
}

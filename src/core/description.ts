// What a described field may hold. A released copy of the package reads these too, so their names are fixed.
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

/** Gives what to store for a value, or calls `reject`. `type` is the one that is being defined. */
export type Accept = (value: unknown, reject: Reject, type: TypeInfo) => unknown;

/** How a walk goes on into a part of a description. A constructor's is that part's own `accept`. */
export type Visit = (part: Description, value: unknown, reject: Reject, type: TypeInfo) => unknown;

/** With no role, a description has no parts. It is a Standard Schema, a class or a representative, or else anything. */
export interface Leaf {
  readonly role?: undefined;
  readonly schema?: object;
  readonly named?: object;
}

interface Wrapper<Role> {
  readonly role: Role;
  /** What it holds or stands for. For `later`, reading this looks it up. */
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

/** A bare guard is one of these around `Field.any`. */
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
  /** The position of the first alternative that holds a value, or -1. */
  readonly indexOf: (value: unknown, type: TypeInfo) => number;
  /** If all are literals, whether a value is one of them. An earlier release has neither this nor `isOrdered`. */
  readonly includes?: ((value: unknown) => boolean) | undefined;
  /** Whether all are literals of one type, whose own order will do. */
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
 * `stored`, `key` and `codec` say only how a value is written. Each is laid over another description, as an object that
 * inherits from it. So code that looks only at what a field holds need not know of them.
 */
export type Description = DescriptionKind & {
  readonly accept: Accept;
  readonly stored?: Stored;
  /** From `Field.key`. */
  readonly key?: string;
  readonly codec?: Coded;
  /** Gives what the exact form holds for a value. It is missing where that can only be the value itself. */
  readonly toStored?: ((description: Description, value: unknown, type: TypeInfo) => unknown) | undefined;
};

/** Ends each switch on a role, so that the compiler lists those that lack a kind. Only a later release can reach it. */
export function unknownKind(kind: never): never {
  throw new $TypeError(
    `A description of the kind ${(kind as DescriptionKind).role} needs a later copy of es-typeclasses`,
  );
}

/** The descriptions that stand directly inside one. This looks up a `Field.later`. */
export const partsOf = (kind: DescriptionKind): readonly Description[] =>
  'parts' in kind ? kind.parts : 'inner' in kind ? [kind.inner] : [];

/** What a description stands for, if it adds no level to a value, as an array or a record does. */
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

/** What a description stands for, past those that only put it off or test it. */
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

/** A description's `Field.stored`, unless that lies inside its codec. */
export const ownStored = ({ stored, codec }: Description): Stored | undefined =>
  stored === codec?.description.stored ? undefined : stored;

/** What the exact form holds for a value. */
export const storedFormOf = (description: Description, value: unknown, type: TypeInfo): unknown =>
  description.toStored ? description.toStored(description, value, type) : value;

export const ownValue = (record: unknown, key: string): unknown =>
  hasOwn(record, key) ? (record as Table)[key] : undefined;

/** A described record has no key for `undefined`, so that it equals what JSON gives back. */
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

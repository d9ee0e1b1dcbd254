// What a described field may hold. A released copy of the package reads these too, so their names are fixed.
import type { Callback, Implementation, TypeInfo } from './type-info.js';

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

/** With no role, a description has no parts. It is a Standard Schema, a class or a representative, or else anything. */
interface Leaf {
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
  readonly outer: Description;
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

/** The kinds of description that only `Field` makes. */
export type FieldKind =
  | { readonly role: 'element' }
  | { readonly role: 'self' }
  | Wrapper<'optional' | 'later'>
  | Lazily
  | Contained
  | Defaulted
  | Tested;

/** The same description, with another in place of `inner`. */
interface Replacing {
  readonly around: (inner: Description) => Description;
}

export type Description = (Leaf | Wrapper<'array'> | (FieldKind & Replacing)) & {
  readonly accept: Accept;
  /** From `Field.stored`: what a stored value is checked against, and what then turns that into the field's value. */
  readonly stored?: { readonly as: Description; readonly read: Callback | undefined };
};

export const innerOf = (description: Description): Description | undefined =>
  'inner' in description ? description.inner : undefined;

/** The class or the representative that a description names. */
export const namedBy = (description: Description | undefined): object | undefined =>
  description && 'named' in description ? description.named : undefined;

/** What a description stands for, past those that only put it off or test it. */
export const unwrap = (description: Description): Description =>
  description.role === 'lazy' || description.role === 'later' || description.role === 'where'
    ? unwrap(description.inner)
    : description;

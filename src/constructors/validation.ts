// Validation, bare. Its instances are in types/validation-instances.ts.
import type { Case } from '../type-level/data-value.js';
import type { Kind, Unmapped } from '../type-level/kind.js';
import { defineType, makeWithValue, type MakeFactory } from './data-type.js';

export interface ValidationMethods {}

export interface Invalid<E, A = never>
  extends Case<'Invalid', ['errors'], ValidationKind, never, E, A>, ValidationMethods {
  readonly errors: E;
}

export interface Valid<A, E = never>
  extends Case<'Valid', ['value'], ValidationKind, A, never, A, E>, ValidationMethods {
  readonly value: A;
}

/**
 * `Valid` of a value, or `Invalid` of every error that was found. `E` must have `append`, as an array of messages does.
 */
export type Validation<E, A> = Invalid<E, A> | Valid<A, E>;

export interface ValidationKind extends Kind, Unmapped {
  readonly type: Validation<this['context'], this['element']>;
}

const makeInvalid: MakeFactory = (Value) => (errors) => {
  const invalid = new Value();
  invalid.errors = errors;
  return invalid;
};

export const validationType = defineType('Validation', [
  ['Invalid', ['errors'], makeInvalid],
  ['Valid', ['value'], makeWithValue],
]);

export const { Invalid, Valid } = validationType.representative as {
  /** Makes a failed Validation. Put the errors in an array, so that they can be appended to those of other checks. */
  Invalid: { <E>(errors: E): Invalid<E>; readonly prototype: Invalid<unknown, unknown> };
  /** Makes a Validation of a value that passed its checks. */
  Valid: { <A>(value: A): Valid<A>; readonly prototype: Valid<unknown, unknown> };
};

// Which fields may be left out.
import { wrappedBy, type Description } from '../core/description.js';
import { fail } from '../core/errors.js';
import { validate, type Schema } from './standard-schema.js';

/** The only way to find out is to run the schema. A schema that throws or is asynchronous counts as refusing. */
function acceptsUndefined(schema: object): boolean {
  try {
    return !validate(schema as Schema, undefined, (needs, got) => fail('A field', needs, got)).issues;
  } catch {
    return false;
  }
}

/** With `isStored`, a field also counts if its stored form is optional, because its `read` then supplies the value. */
export function mayBeLeftOut(description: Description | undefined, isStored = false): boolean {
  if (!description) return false;
  if (isStored && description.stored && mayBeLeftOut(description.stored.as, true)) return true;
  if (description.codec && mayBeLeftOut(description.codec.plain)) return true;
  if (description.role === 'optional' || description.role === 'default') return true;
  if (description.role === undefined) return !!description.schema && acceptsUndefined(description.schema);
  return wrappedBy(description).some((inner) => mayBeLeftOut(inner, isStored));
}

/**
 * True for a `Field.stored` that may be left out although its `as` may not. `read` is then not called for the missing
 * value.
 */
export const bypassesStoredForm = (description: Description, as: Description): boolean =>
  mayBeLeftOut(description) && !mayBeLeftOut(as, true);

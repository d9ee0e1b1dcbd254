// Which fields may be left out.
import { wrappedBy, type Description } from '../core/description.js';
import { fail } from '../core/errors.js';
import { validate, type Schema } from './standard-schema.js';

/** Only running a schema can tell. One that throws, or is asynchronous, does not. */
function acceptsUndefined(schema: object): boolean {
  try {
    return !validate(schema as Schema, undefined, (needs, got) => fail('A field', needs, got)).issues;
  } catch {
    return false;
  }
}

/** With `isStored`, a field whose stored form is optional counts too, as its `read` then gives the value. */
export function mayBeLeftOut(description: Description | undefined, isStored = false): boolean {
  if (!description) return false;
  if (isStored && description.stored && mayBeLeftOut(description.stored.as, true)) return true;
  if (description.codec && mayBeLeftOut(description.codec.plain)) return true;
  if (description.role === 'optional' || description.role === 'default') return true;
  if (description.role === undefined) return !!description.schema && acceptsUndefined(description.schema);
  return wrappedBy(description).some((inner) => mayBeLeftOut(inner, isStored));
}

/** Whether a `Field.stored` may be left out though its stored form, `as`, may not. Its `read` then has nothing to take. */
export const bypassesStoredForm = (description: Description, as: Description): boolean =>
  mayBeLeftOut(description) && !mayBeLeftOut(as, true);

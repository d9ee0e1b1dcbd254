// Which fields may be left out.
import type { Description } from '../core/description.js';

/** With `isStored`, a field whose stored form is optional counts too, as its `read` then gives the value. */
export function mayBeLeftOut(description: Description | undefined, isStored = false): boolean {
  if (!description) return false;
  if (isStored && description.stored && mayBeLeftOut(description.stored.as, true)) return true;
  const { role } = description;
  return role === 'later' || role === 'lazy' ? mayBeLeftOut(description.inner, isStored) : role === 'optional';
}

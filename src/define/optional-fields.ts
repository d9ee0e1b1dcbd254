// `Field.optional`, and which fields may be left out.
import type { Description } from '../core/records.js';

export const ofOptional = (inner: Description): Description => ({
  role: 'optional',
  inner,
  around: ofOptional,
  accept: (value, refuse, type) => (value === undefined ? value : inner.accept(value, refuse, type)),
});

export const isOptional = (description: Description | undefined): boolean =>
  description?.role === 'later' || description?.role === 'lazy'
    ? isOptional(description.inner)
    : description?.role === 'optional';

/** Stored data may also lack a field whose stored form is optional, as its `read` then gives the value. */
export function isOptionalInStore(description: Description | undefined): boolean {
  const { role, stored } = description ?? {};
  if (stored && isOptionalInStore(stored.as)) return true;
  return role === 'later' || role === 'lazy' ? isOptionalInStore(description!.inner) : role === 'optional';
}

// Takes a tuple or a record apart by its description, and puts one together.
import { ownValue, recordOf } from '../../core/description.js';
import type { DescribedRecord, Description, DescriptionKind, Tuple } from '../../core/description.js';
import { forEach, push } from '../../realm/arrays.js';

/** What `f` gives for each part, in the order of the description. */
export function mapParts(
  kind: Tuple | DescribedRecord,
  value: unknown,
  f: (held: unknown, part: Description) => unknown,
): unknown[] {
  const results: unknown[] = [];
  forEach(kind.parts, (part, i) => {
    const held = kind.role === 'record' ? ownValue(value, kind.names[i]) : (value as unknown[])[i];
    push(results, f(held, part));
  });
  return results;
}

/** A record of the parts, if that is what is described, or else the list itself. */
export const fromParts = (kind: DescriptionKind, parts: unknown[]): object =>
  kind.role === 'record' ? recordOf(kind.names, parts) : parts;

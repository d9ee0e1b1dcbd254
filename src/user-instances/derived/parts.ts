// Takes a tuple or a record apart by its description, and puts one together.
import { ownValue, recordOf } from '../../core/description.js';
import type { DescribedRecord, Description, DescriptionKind, Tuple } from '../../core/description.js';
import { push } from '../../realm/arrays.js';

/** Adds to `results` what `f` returns for each part, in the order of the description. */
export function mapParts(
  kind: Tuple | DescribedRecord,
  value: unknown,
  f: (held: unknown, part: Description) => unknown,
  results: unknown[] = [],
): unknown[] {
  for (let i = 0; i < kind.parts.length; i++) {
    const held = kind.role === 'record' ? ownValue(value, kind.names[i]) : (value as unknown[])[i];
    push(results, f(held, kind.parts[i]));
  }
  return results;
}

/** A record of the parts, if that is what is described, or else the list itself. */
export const fromParts = (kind: DescriptionKind, parts: unknown[]): object =>
  kind.role === 'record' ? recordOf(kind.names, parts) : parts;

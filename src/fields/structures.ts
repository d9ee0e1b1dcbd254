// Arrays, tuples and records: the descriptions with parts that need no `Field`. Checking one copies it.
import { ownValue, partsOf, recordOf } from '../core/description.js';
import type { Description, Reject, Structure, Visit } from '../core/description.js';
import { isRecord } from '../core/natives.js';
import type { TypeInfo } from '../core/type-info.js';
import { $Array, isArray } from '../realm/intrinsics.js';

export const stepTo = (key: unknown): string => (typeof key === 'string' ? `.${key}` : `[${String(key)}]`);

/** Makes the `reject` for a part of a value. `step` returns the path to that part. */
export const rejectingAt =
  (step: () => string, reject: Reject): Reject =>
  (needs, got, detail) =>
    reject(needs, got, { ...detail, path: step() + (detail?.path ?? '') });

export const acceptPart: Visit = (part, value, reject, type) => part.accept(value, reject, type);

/** A description needs a `toStored` if any of its parts has one, and then shares that function. */
export const toStoredAmong = (parts: readonly Description[]): Description['toStored'] =>
  parts.find((part) => part.toStored)?.toStored;

export function checkStructure(visit: Visit, kind: Structure, value: unknown, reject: Reject, type: TypeInfo): unknown {
  const names = kind.role === 'record' ? kind.names : undefined;
  if (!(names ? isRecord(value) : isArray(value))) return reject(names ? 'a plain record' : 'an Array', value);
  const elements = value as readonly unknown[];
  const { length } = kind.role === 'array' ? elements : kind.parts;
  if (!names && elements.length !== length) return reject(`an Array of exactly ${length} elements`, value);
  const results = new $Array<unknown>(length);
  let index = 0;
  const rejectPart = rejectingAt(() => stepTo(names?.[index] ?? index), reject);
  for (; index < length; index++) {
    const part = kind.role === 'array' ? kind.inner : kind.parts[index];
    results[index] = visit(part, names ? ownValue(value, names[index]) : elements[index], rejectPart, type);
  }
  return names ? recordOf(names, results) : results;
}

export const ofStructure = (kind: Structure): Description => ({
  ...kind,
  accept: (value, reject, type) => checkStructure(acceptPart, kind, value, reject, type),
  toStored: toStoredAmong(partsOf(kind)),
});

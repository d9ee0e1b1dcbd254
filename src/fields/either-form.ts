// A field that a codec describes takes what its description holds, or else the codec's plain form.
import type { Coded, Reject, Visit } from '../core/description.js';
import type { TypeInfo } from '../core/type-info.js';
import { Mismatch, rejectWith, tryVisit } from './mismatch.js';
import { acceptPart } from './structures.js';

/** `visit` checks the description. An error is about the form that got further into the value. */
export function checkEitherForm(
  visit: Visit,
  { description, plain }: Coded,
  value: unknown,
  reject: Reject,
  type: TypeInfo,
): unknown {
  const held = tryVisit(visit, description, value, type, reject);
  if (!(held instanceof Mismatch)) return held;
  const read = tryVisit(acceptPart, plain, value, type);
  if (!(read instanceof Mismatch)) return read;
  const { path = '' } = held.detail;
  const { path: plainPath = '', cause } = read.detail;
  if (plainPath !== path && plainPath.startsWith(path)) return rejectWith(reject, read);
  return reject(held.needs, held.got, { cause, ...held.detail });
}

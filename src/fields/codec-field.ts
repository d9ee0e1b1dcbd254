// A field that a codec describes accepts two things: a value of the codec's description, or the codec's plain form.
import type { Coded, Reject, Visit } from '../core/description.js';
import type { TypeInfo } from '../core/type-info.js';
import { Mismatch, rejectWith, tryVisit } from './mismatch.js';
import { acceptPart } from './structures.js';

/**
 * `visit` checks the value against the description. If both forms fail, the error comes from the one that got deeper.
 */
export function checkCodecField(
  visit: Visit,
  { description, plain }: Coded,
  value: unknown,
  reject: Reject,
  type: TypeInfo,
): unknown {
  const asValue = tryVisit(visit, description, value, type, reject);
  if (!(asValue instanceof Mismatch)) return asValue;
  const asPlain = tryVisit(acceptPart, plain, value, type);
  if (!(asPlain instanceof Mismatch)) return asPlain;
  const { path = '' } = asValue.detail;
  const { path: plainPath = '', cause } = asPlain.detail;
  if (plainPath !== path && plainPath.startsWith(path)) return rejectWith(reject, asPlain);
  return reject(asValue.needs, asValue.got, { cause, ...asValue.detail });
}

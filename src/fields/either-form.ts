// A field that a codec describes takes what its description holds, or else the codec's plain form.
import type { Coded, Reject } from '../core/description.js';
import type { TypeInfo } from '../core/type-info.js';
import { Mismatch, rejectWith, tryCheck } from './mismatch.js';

/** `check` is that of the description. An error is about the form that got further into the value. */
export function checkEitherForm(
  { plain }: Coded,
  check: (reject: Reject) => unknown,
  value: unknown,
  reject: Reject,
  type: TypeInfo,
): unknown {
  const held = tryCheck(check, reject);
  if (!(held instanceof Mismatch)) return held;
  const read = tryCheck((rejectPlain) => plain.accept(value, rejectPlain, type));
  if (!(read instanceof Mismatch)) return read;
  const { path = '' } = held.detail;
  const { path: plainPath = '', cause } = read.detail;
  if (plainPath !== path && plainPath.startsWith(path)) return rejectWith(reject, read);
  return reject(held.needs, held.got, { cause, ...held.detail });
}

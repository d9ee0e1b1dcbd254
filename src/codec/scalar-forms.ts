// The plain forms of the classes that have one.
import type { ByExternalType } from '../core/class.js';
import { isFinite, timeOf } from '../realm/intrinsics.js';
import { nativeOf } from '../structural/native-contents.js';
import { parseIsoDate } from './iso-date.js';
import { invalid, unwritable, type PlainForm } from './walk.js';

const itself = (needs: string, test: (value: unknown) => boolean): PlainForm => ({
  read: (input, walk) => (test(input) ? input : invalid(walk, needs, input)),
  write: (value, walk) => (test(value) ? value : unwritable(walk, needs, value)),
});

const DIGITS = /^-?\d{1,10000}$/;

const bigIntForm: PlainForm = {
  read: (input, walk) =>
    typeof input === 'bigint' || Number.isSafeInteger(input) || (typeof input === 'string' && DIGITS.test(input))
      ? BigInt(input as string)
      : invalid(walk, 'a text of up to 10,000 digits, or a safe whole Number', input),
  write: (value, walk) =>
    typeof value === 'bigint' && DIGITS.test(`${value}`)
      ? `${value}`
      : unwritable(walk, 'a BigInt of up to 10,000 digits', value),
};

const isValidDate = (value: unknown): value is Date => nativeOf(value) === 'Date' && !Number.isNaN(timeOf(value));

const dateForm: PlainForm = {
  read: (input, walk) =>
    (typeof input === 'string' ? parseIsoDate(input) : isValidDate(input) ? input : undefined) ??
    invalid(walk, 'an ISO 8601 date that exists, with an offset if it has a time', input),
  write: (value, walk) => (isValidDate(value) ? value.toISOString() : unwritable(walk, 'a valid Date', value)),
};

export const SCALAR_FORMS: ByExternalType<PlainForm> = {
  String: /* @__PURE__ */ itself('a String', (value) => typeof value === 'string'),
  Boolean: /* @__PURE__ */ itself('a Boolean', (value) => typeof value === 'boolean'),
  Number: /* @__PURE__ */ itself('a finite Number', isFinite),
  BigInt: bigIntForm,
  Date: dateForm,
};

// The plain forms of literals, and of the classes that have one.
import type { ByExternalType } from '../core/class.js';
import type { Literal } from '../core/description.js';
import { isFinite, timeOf } from '../realm/intrinsics.js';
import { nativeOf } from '../structural/native-contents.js';
import { fitOf, type PlainForm } from './form.js';
import { parseIsoDate } from './iso-date.js';
import { wrongType, wrongValue } from './reading.js';
import { pathIn } from './walk.js';
import { refuse, refuseType } from './writing.js';

export function literalForm({ value: literal }: Literal): PlainForm {
  const needs = JSON.stringify(literal);
  return {
    needs: () => needs,
    fit: (input) => fitOf(literal === null ? input === null : typeof input === typeof literal, input === literal),
    isLiteral: true,
    read: (input, reading) => (input === literal ? input : wrongValue(reading, needs)),
    write: (value, writing) => (value === literal ? value : refuseType(writing, needs, value)),
  };
}

const itself = (needs: string, test: (value: unknown) => boolean): PlainForm => ({
  needs: () => needs,
  fit: (input) => fitOf(test(input)),
  read: (input, reading) => (test(input) ? input : wrongType(reading, needs, input)),
  write: (value, writing) => (test(value) ? value : refuseType(writing, needs, value)),
});

const FINITE = 'a finite Number';

const numberForm: PlainForm = {
  needs: () => FINITE,
  fit: (input) => fitOf(typeof input === 'number'),
  read(input, reading) {
    if (isFinite(input)) return input;
    return typeof input === 'number' ? wrongValue(reading, FINITE) : wrongType(reading, FINITE, input);
  },
  write(value, writing) {
    if (isFinite(value)) return value;
    return refuse(writing, { needs: FINITE, got: [value], isForeign: typeof value !== 'number' });
  },
};

const DIGITS = /^-?\d{1,10000}$/;
const WHOLE = 'a text of up to 10,000 digits, or a safe whole Number';

const mayBeBigInt = (input: unknown): boolean =>
  typeof input === 'string' || typeof input === 'number' || typeof input === 'bigint';

const bigIntForm: PlainForm = {
  needs: () => 'a text of digits',
  fit: (input) => fitOf(mayBeBigInt(input)),
  read(input, reading) {
    if (!mayBeBigInt(input)) return wrongType(reading, WHOLE, input);
    if (typeof input === 'bigint' || Number.isSafeInteger(input)) return BigInt(input as number);
    const digits = typeof input === 'number' ? reading.digitsAt?.(pathIn(reading)) : input;
    return typeof digits === 'string' && DIGITS.test(digits) ? BigInt(digits) : wrongValue(reading, WHOLE);
  },
  write(value, writing) {
    if (typeof value !== 'bigint') return refuseType(writing, 'a BigInt', value);
    return DIGITS.test(`${value}`) ? `${value}` : refuse(writing, { needs: 'a BigInt of up to 10,000 digits' });
  },
};

const ISO_DATE = 'an ISO 8601 date that exists, with an offset if it has a time';

const isDate = (value: unknown): value is Date => nativeOf(value) === 'Date';

const dateForm: PlainForm = {
  needs: () => 'an ISO 8601 date',
  fit: (input) => fitOf(typeof input === 'string' || isDate(input)),
  read(input, reading) {
    if (typeof input === 'string') return parseIsoDate(input) ?? wrongValue(reading, ISO_DATE);
    if (!isDate(input)) return wrongType(reading, ISO_DATE, input);
    return Number.isNaN(timeOf(input)) ? wrongValue(reading, 'a valid Date') : input;
  },
  write(value, writing) {
    if (!isDate(value)) return refuseType(writing, 'a Date', value);
    return Number.isNaN(timeOf(value)) ? refuse(writing, { needs: 'a valid Date' }) : value.toISOString();
  },
};

export const SCALAR_FORMS: ByExternalType<PlainForm> = {
  String: /* @__PURE__ */ itself('a String', (value) => typeof value === 'string'),
  Boolean: /* @__PURE__ */ itself('a Boolean', (value) => typeof value === 'boolean'),
  Number: numberForm,
  BigInt: bigIntForm,
  Date: dateForm,
};

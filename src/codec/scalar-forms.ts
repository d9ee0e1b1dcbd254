// The plain forms of literals, and of the classes that have one.
import type { ByExternalType } from '../core/class.js';
import type { Literal } from '../core/description.js';
import { ofLiteral } from '../fields/pattern.js';
import { timeOf } from '../realm/dates.js';
import { isFinite } from '../realm/intrinsics.js';
import { nativeOf } from '../structural/native-contents.js';
import type { PlainForm } from './form.js';
import { parseIsoDate } from './iso-date.js';
import { countIfRounded, isRounded, wrongType, wrongValue } from './reading.js';
import { pathIn } from './walk.js';
import { refuse, refuseType } from './writing.js';

export function literalForm({ value: literal }: Literal): PlainForm {
  const needs = JSON.stringify(literal);
  return {
    needs: () => needs,
    patterns: () => [ofLiteral(literal)],
    literals: [literal],
    read(input, reading) {
      countIfRounded(input, reading);
      return input === literal ? input : wrongValue(reading, needs);
    },
    write: (value, writing) => (value === literal ? value : refuseType(writing, needs, value)),
  };
}

const itself = (needs: string, type: 'string' | 'boolean'): PlainForm => ({
  needs: () => needs,
  patterns: () => [{ type }],
  read: (input, reading) => (typeof input === type ? input : wrongType(reading, needs, input)),
  write: (value, writing) => (typeof value === type ? value : refuseType(writing, needs, value)),
});

const FINITE = 'a finite Number';

const numberForm: PlainForm = {
  needs: () => FINITE,
  patterns: () => [{ type: 'number' }],
  read(input, reading) {
    countIfRounded(input, reading);
    if (isFinite(input)) return input;
    return typeof input === 'number' ? wrongValue(reading, FINITE) : wrongType(reading, FINITE, input);
  },
  write: (value, writing) => (isFinite(value) ? value : refuseType(writing, FINITE, value)),
};

const DIGITS = /^-?\d{1,10000}$/;
const WHOLE = 'a text of up to 10,000 digits, or a safe whole Number';

const mayBeBigInt = (input: unknown): boolean =>
  typeof input === 'string' || typeof input === 'number' || typeof input === 'bigint';

const bigIntForm: PlainForm = {
  needs: () => 'a text of digits',
  patterns: () => [{ type: 'string' }, { type: 'number' }, { type: 'bigint' }],
  read(input, reading) {
    if (!mayBeBigInt(input)) return wrongType(reading, WHOLE, input);
    if (typeof input === 'bigint' || Number.isSafeInteger(input)) return BigInt(input as number);
    const digits = typeof input === 'number' ? reading.digitsAt?.(pathIn(reading), input) : input;
    if (isRounded(input, reading)) reading.exact++;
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
  patterns: () => [{ type: 'string' }, { type: 'instance', test: isDate }],
  read(input, reading) {
    if (typeof input === 'string') return parseIsoDate(input) ?? wrongValue(reading, ISO_DATE);
    if (!isDate(input)) return wrongType(reading, ISO_DATE, input);
    return Number.isNaN(timeOf(input)) ? wrongValue(reading, 'a valid Date') : input;
  },
  write(value, writing) {
    if (!isDate(value)) return refuseType(writing, 'a Date', value);
    const time = timeOf(value);
    return Number.isNaN(time) ? refuse(writing, { needs: 'a valid Date' }) : new Date(time).toISOString();
  },
};

export const SCALAR_FORMS: ByExternalType<PlainForm> = {
  String: /* @__PURE__ */ itself('a String', 'string'),
  Boolean: /* @__PURE__ */ itself('a Boolean', 'boolean'),
  Number: numberForm,
  BigInt: bigIntForm,
  Date: dateForm,
};

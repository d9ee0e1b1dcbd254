// The fields of a record, or of a constructor, as the keys of an object.
import { ownValue } from '../core/description.js';
import type { Table } from '../core/type-info.js';
import { $Array } from '../realm/intrinsics.js';
import { addProperty } from '../realm/properties.js';
import { FORMAT_KEY } from '../structural/to-json.js';
import { mayRead, type Fit, type PlainForm } from './form.js';
import { addIssue, enterToRead, INVALID, isExactForm, wantsIssues, type Reading } from './reading.js';
import { enterToWrite, type Writing } from './writing.js';

export interface FieldForm {
  readonly name: string;
  readonly key: string;
  readonly form: PlainForm;
}

export interface Fields {
  readonly all: readonly FieldForm[];
  /** Those that tell one alternative from another. */
  readonly literals: readonly FieldForm[];
  /** The keys that an input may have, if others are issues. */
  readonly knownKeys: readonly string[] | undefined;
}

export const fieldsOf = (all: readonly FieldForm[], knownKeys: Fields['knownKeys']): Fields => ({
  all,
  literals: all.filter(({ form }) => form.isLiteral),
  knownKeys,
});

export const oneOfTexts = (texts: readonly string[]): string =>
  `one of ${texts.map((text) => JSON.stringify(text)).join(', ')}`;

export function fitOfFields({ literals }: Fields, input: Table): Fit {
  for (const { key, form } of literals) if (!mayRead(form.fit(ownValue(input, key)))) return 'other literal';
  return 'fits';
}

/** Enough to tell an object of these fields from the other alternatives. */
export function describeFields({ all, literals }: Fields): string {
  if (literals.length) return `an object whose ${literals[0].key} is ${literals[0].form.needs()}`;
  return all.length ? `an object of ${all.map(({ key }) => key).join(', ')}` : 'an object';
}

/** The exact form has none of the fields at its top, and so would pass where all may be left out. */
export const isMistakenExactForm = ({ all }: Fields, input: Table): boolean =>
  input[FORMAT_KEY] !== undefined && isExactForm(input) && !all.some(({ key }) => key === FORMAT_KEY);

function hasOnlyKnownKeys(knownKeys: readonly string[], input: Table, reading: Reading): boolean {
  const unknown = Object.keys(input).filter((key) => !knownKeys.includes(key));
  const message = unknown.length && knownKeys.length ? `needs a key that is ${oneOfTexts(knownKeys)}` : 'needs no keys';
  for (const key of unknown) addIssue(reading, message, [key]);
  return !unknown.length;
}

/** The value of each field, or `INVALID`. */
export function readFields({ all, knownKeys }: Fields, input: Table, reading: Reading): unknown {
  const depth = enterToRead(reading, all.length);
  const values = new $Array<unknown>(all.length);
  let isValid = true;
  for (let i = 0; i < all.length && (isValid || wantsIssues(reading)); i++) {
    const { key, form } = all[i];
    reading.path[depth] = key;
    values[i] = form.read(ownValue(input, key), reading);
    if (values[i] === INVALID) isValid = false;
  }
  reading.depth = depth;
  if (knownKeys && !hasOnlyKnownKeys(knownKeys, input, reading)) return INVALID;
  return isValid ? values : INVALID;
}

/** Adds each field of the value to `plain`. */
export function writeFields({ all }: Fields, value: unknown, plain: Table, writing: Writing): Table {
  const depth = enterToWrite(writing, all.length);
  for (const { name, key, form } of all) {
    writing.path[depth] = name;
    const part = form.write(ownValue(value, name), writing);
    if (part !== undefined) addProperty(plain, key, part);
  }
  writing.depth = depth;
  return plain;
}

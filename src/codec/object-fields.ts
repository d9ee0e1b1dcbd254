// The fields of a record, or of a constructor, as the keys of an object.
import { ownValue } from '../core/description.js';
import { isObject, type Table } from '../core/type-info.js';
import type { LiteralField, Pattern } from '../fields/pattern.js';
import { $Array } from '../realm/intrinsics.js';
import { addProperty } from '../realm/properties.js';
import { FORMAT_KEY } from '../structural/to-json.js';
import type { PlainForm, Rejected } from './form.js';
import { enterToRead, INVALID, isExactForm, startReading, wantsIssues, wrongValue, type Reading } from './reading.js';
import { enterToWrite, type Writing } from './writing.js';

export interface FieldForm {
  readonly name: string;
  readonly key: string;
  readonly form: PlainForm;
}

export interface Fields {
  readonly all: readonly FieldForm[];
  /** The fields that take only literals. They tell one alternative from another. */
  readonly literalFields: readonly (FieldForm & LiteralField)[];
  /** The keys that an input may have, if `rejectUnknownKeys` is on. */
  readonly knownKeys: Set<string> | undefined;
}

export const fieldsOf = (all: readonly FieldForm[], knownKeys: Fields['knownKeys']): Fields => ({
  all,
  literalFields: all.flatMap((field) => (field.form.literals ? { ...field, literals: field.form.literals } : [])),
  knownKeys,
});

export const patternOfFields = ({ all, literalFields }: Fields): Pattern => ({
  type: 'record',
  fields: literalFields,
  allFields: () =>
    all.map(({ key, form }) => ({
      key,
      patterns: form.patterns(),
      refusesMissing: () => form.read(undefined, startReading()) === INVALID,
    })),
});

export const oneOfTexts = (texts: readonly string[]): string =>
  `one of ${texts.map((text) => JSON.stringify(text)).join(', ')}`;

export function wrongLiteralField({ literalFields }: Fields, rejected?: Rejected): FieldForm | undefined {
  if (!rejected || !isObject(rejected.value)) return undefined;
  return literalFields.find((field) => !field.literals.includes(ownValue(rejected.value, field[rejected.by])));
}

/** Says just enough to tell an object of these fields from the other alternatives. */
export function describeFields(fields: Fields, rejected?: Rejected): string {
  const { all, literalFields } = fields;
  const literal = wrongLiteralField(fields, rejected) ?? literalFields[0];
  if (literal) return `an object whose ${literal.key} is ${literal.form.needs()}`;
  return all.length ? `an object of ${all.map(({ key }) => key).join(', ')}` : 'an object';
}

/** Detects the exact form given by mistake. Without this, it would be accepted wherever all the fields are optional. */
export const isMistakenExactForm = ({ all }: Fields, input: Table): boolean =>
  input[FORMAT_KEY] !== undefined && isExactForm(input) && !all.some(({ key }) => key === FORMAT_KEY);

function hasOnlyKnownKeys(knownKeys: Set<string>, input: Table, reading: Reading): boolean {
  const unknown = Object.keys(input).filter((key) => !knownKeys.has(key));
  let text: string | undefined;
  function needs(): string {
    text ??= knownKeys.size ? `a key that is ${oneOfTexts([...knownKeys])}` : 'no keys';
    return text;
  }
  for (const key of unknown) wrongValue(reading, needs, [key]);
  return !unknown.length;
}

/** Returns the value of each field, or `INVALID`. */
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
  for (let i = 0; i < all.length; i++) {
    const { name, key, form } = all[i];
    writing.path[depth] = name;
    const part = form.write(ownValue(value, name), writing);
    if (part !== undefined) addProperty(plain, key, part);
  }
  writing.depth = depth;
  return plain;
}

// The plain forms of what the codec does not look into: a field that is not described, and a schema.
import type { Accept } from '../core/description.js';
import { fail } from '../core/errors.js';
import { getProperty, isFunction, isObject, type TypeInfo } from '../core/type-info.js';
import { Mismatch, tryCheck } from '../fields/mismatch.js';
import { keyOfSegment, validate, type Schema } from '../fields/standard-schema.js';
import { isArray } from '../realm/intrinsics.js';
import { noting, type PlainForm } from './form.js';
import { addIssue, addThrown, INVALID, wantsIssues, wrongValue, type Reading } from './reading.js';
import { withoutSecret } from './secrets.js';
import { hasKeys, ofProgram, ProgramFault } from './walk.js';
import { enterToWrite, refuseType, running, type Writing } from './writing.js';

/** Throws unless `JSON.stringify` would write the value, and lose nothing of it in silence. `isSpared` adds exceptions. */
export function assertWritable(value: unknown, writing: Writing, isSpared?: (part: unknown) => boolean): void {
  if (value === undefined || value === null || typeof value === 'string' || typeof value === 'boolean') return;
  if (Number.isFinite(value) || (isObject(value) && isFunction(getProperty(value, 'toJSON'))) || isSpared?.(value))
    return;
  if (!isArray(value) && !hasKeys(value)) refuseType(writing, 'a value that JSON can hold', value);
  const entries = isArray(value) ? [...value].map((part, i) => [i, part] as const) : Object.entries(value as object);
  const depth = enterToWrite(writing, entries.length);
  for (const [key, part] of entries) {
    writing.path[depth] = key;
    assertWritable(part, writing, isSpared);
  }
  writing.depth = depth;
}

/** What is written as it is may hold a Date, say, which a reader would get as a text. */
const asReceived = (input: unknown, { isReadingBack }: Reading): unknown =>
  isReadingBack && isObject(input) ? JSON.parse(JSON.stringify([input]))[0] : input;

const opaqueForm = (needs: string, read: PlainForm['read']): PlainForm => ({
  needs: () => needs,
  fit: () => 'unknown',
  read: (input, reading) => read(asReceived(input, reading), reading),
  write(value, writing) {
    assertWritable(value, writing);
    return value;
  },
});

export const AS_IT_IS = /* @__PURE__ */ opaqueForm('any value', (input) => input);

/** For `Field.any`, and for a guard that an older copy of the package made. */
export const guardForm = (accept: Accept, type: TypeInfo): PlainForm =>
  opaqueForm('any value', (input, reading) => {
    const outcome = tryCheck((reject) => accept(input, reject, type));
    return outcome instanceof Mismatch ? wrongValue(reading, outcome.needs) : outcome;
  });

const PASSING = 'a value that passes its schema';

function readBySchema(schema: Schema, input: unknown, reading: Reading): unknown {
  let result;
  try {
    result = validate(schema, input, (needs, got) => ofProgram(() => fail('codec', needs, got)));
  } catch (error) {
    if (error instanceof ProgramFault) throw error;
    return addThrown(reading, PASSING, error);
  }
  if (!result.issues) return result.value;
  for (const { message, path } of result.issues) {
    if (!wantsIssues(reading)) break;
    const keys = [...(path ?? [])].map(keyOfSegment);
    addIssue(reading, withoutSecret(message, keys.reduce(getProperty, input)), keys);
  }
  return result.issues.length ? INVALID : wrongValue(reading, PASSING);
}

/** A codec of an earlier release tells nothing of its description, but it can write. */
const writeByCodec = (toPlain: (value: unknown) => unknown, value: unknown, writing: Writing): unknown =>
  running(() => toPlain(value), { needs: 'a value that its codec can write', got: [value], isForeign: true }, writing);

export function schemaForm(schema: Schema): PlainForm {
  const form = opaqueForm(PASSING, (input, reading) => readBySchema(schema, input, reading));
  if (schema['~standard'].vendor !== 'es-typeclasses') return noting(form);
  const toPlain = getProperty(schema, 'toPlain') as (value: unknown) => unknown;
  return noting({ ...form, write: (value, writing) => writeByCodec(toPlain, value, writing) });
}

// The plain forms of what the codec does not look into: a field that is not described, and a schema.
import type { Description } from '../core/description.js';
import { fail } from '../core/errors.js';
import { dataVariantOf, getProperty, isFunction, isObject, type TypeInfo } from '../core/type-info.js';
import { Mismatch, tryVisit } from '../fields/mismatch.js';
import { PASSING, placeOf, validate, type Schema } from '../fields/standard-schema.js';
import { acceptPart } from '../fields/structures.js';
import { isArray } from '../realm/intrinsics.js';
import { cached, type PlainForm } from './form.js';
import { addIssue, addThrown, countIfRounded, INVALID, wantsIssues, wrongValue, type Reading } from './reading.js';
import { withoutSecret } from './secrets.js';
import { hasKeys, ofProgram, ProgramFault } from './walk.js';
import { enterToWrite, refuse, refuseType, running, type Writing } from './writing.js';

/** Returns `true` to allow a part, or throws to refuse it. If it returns `false`, the usual rules apply. */
type SpecialRule = (part: unknown, writing: Writing) => boolean;

/** Throws if `JSON.stringify` would fail on the value, or would silently lose a part of it. */
export function assertWritable(value: unknown, writing: Writing, special?: SpecialRule): void {
  if (value === undefined || value === null || typeof value === 'string' || typeof value === 'boolean') return;
  if (
    Number.isFinite(value) ||
    special?.(value, writing) ||
    (isObject(value) && isFunction(getProperty(value, 'toJSON')))
  )
    return;
  if (!isArray(value) && !hasKeys(value)) refuseType(writing, 'a value that JSON can hold', value);
  const keys = isArray(value) ? undefined : Object.keys(value as object);
  const { length } = keys ?? (value as unknown[]);
  const depth = enterToWrite(writing, length);
  for (let i = 0; i < length; i++) {
    writing.path[depth] = keys ? keys[i] : i;
    assertWritable(getProperty(value, writing.path[depth]), writing, special);
  }
  writing.depth = depth;
}

/**
 * Passes a value that is being read back through JSON. It may contain a Date, say, which a real reader gets as a
 * string.
 */
const asReceived = (input: unknown, { isReadingBack }: Reading): unknown =>
  isReadingBack && isObject(input) ? JSON.parse(JSON.stringify([input]))[0] : input;

const opaqueForm = (needs: string, read: PlainForm['read'], special?: SpecialRule): PlainForm => ({
  needs: () => needs,
  patterns: () => [{}],
  read(input, reading) {
    countIfRounded(input, reading);
    return read(asReceived(input, reading), reading);
  },
  write(value, writing) {
    assertWritable(value, writing, special);
    writing.unchecked++;
    return value;
  },
});

/** A data value would be written in the exact form, and would then come back as a plain record. */
const refuseDataValue: SpecialRule = (part, writing) =>
  !!dataVariantOf(part) &&
  refuse(writing, {
    needs: 'a description of each data value',
    got: [part],
    advice: "Make the description with a function that takes the part's own, as in (item) => ({ items: [item] })",
  });

/** For `Field.element`, and for a field that has only a name. */
export const UNDESCRIBED = /* @__PURE__ */ opaqueForm('any value', (input) => input, refuseDataValue);

/** For `Field.any`, and for a guard that an older copy of the package made. */
export const guardForm = (guard: Description, type: TypeInfo): PlainForm =>
  opaqueForm('any value', (input, reading) => {
    const outcome = tryVisit(acceptPart, guard, input, type);
    return outcome instanceof Mismatch ? wrongValue(reading, outcome.needs) : outcome;
  });

function readBySchema(schema: Schema, input: unknown, reading: Reading): unknown {
  let result;
  try {
    result = validate(schema, input, (needs, got) => ofProgram(() => fail('codec', needs, got)));
  } catch (error) {
    if (error instanceof ProgramFault) throw error;
    return addThrown(reading, PASSING, error);
  }
  if (!result.issues) return result.value;
  const { issues } = result;
  if (!issues.length) return wrongValue(reading, PASSING);
  if (!wantsIssues(reading)) {
    const { keys, value } = placeOf(issues[0], input);
    return wrongValue(reading, () => `${PASSING} (${withoutSecret(issues[0].message, value)})`, keys);
  }
  for (let i = 0; i < issues.length && wantsIssues(reading); i++) {
    const { keys, value } = placeOf(issues[i], input);
    addIssue(reading, withoutSecret(issues[i].message, value), keys);
  }
  return INVALID;
}

/** A codec from an earlier release does not expose its description, so its own `toPlain` is called. */
function writeByCodec(toPlain: (value: unknown) => unknown, value: unknown, writing: Writing): unknown {
  writing.unchecked++;
  return running(() => toPlain(value), { needs: 'a value that its codec can write', got: [value] }, writing);
}

export function schemaForm(schema: Schema): PlainForm {
  const form = opaqueForm(PASSING, (input, reading) => readBySchema(schema, input, reading));
  if (schema['~standard'].vendor !== 'es-typeclasses') return cached(form);
  const toPlain = getProperty(schema, 'toPlain') as (value: unknown) => unknown;
  return cached({ ...form, write: (value, writing) => writeByCodec(toPlain, value, writing) });
}

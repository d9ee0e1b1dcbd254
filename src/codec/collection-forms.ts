// The plain forms of arrays, tuples, Sets, and records and Maps of any keys.
import { isRecord } from '../core/natives.js';
import { entriesOf, keysOf, membersOf } from '../realm/collections.js';
import { isArray } from '../realm/intrinsics.js';
import { nativeOf } from '../structural/native-contents.js';
import { fitOf, mayRead, noting, writeElement, type PlainForm } from './form.js';
import { addIssue, enterToRead, INVALID, wantsIssues, wrongType, wrongValue, type Reading } from './reading.js';
import { hasKeys } from './walk.js';
import { enterToWrite, refuse, refuseType, type Writing } from './writing.js';

/** One form for all the elements, or one for each. */
type Forms = PlainForm | readonly PlainForm[];

const formAt = (forms: Forms, index: number): PlainForm => (isArray(forms) ? forms[index] : forms) as PlainForm;

/** `keys` are the steps of the path, if those are not the indices. */
function readElements(forms: Forms, inputs: readonly unknown[], reading: Reading, keys?: readonly string[]): unknown {
  const { length } = inputs;
  const depth = enterToRead(reading, length);
  const elements: unknown[] = [];
  let isValid = true;
  for (let i = 0; i < length && (isValid || wantsIssues(reading)); i++) {
    reading.path[depth] = keys ? keys[i] : i;
    const input = inputs[i];
    // An array with holes can be billions long at no cost to its sender.
    const isHole = input === undefined && !(i in inputs);
    const element = isHole ? addIssue(reading, 'needs an element, got a hole') : formAt(forms, i).read(input, reading);
    if (element === INVALID) isValid = false;
    elements.push(element);
  }
  reading.depth = depth;
  return isValid ? elements : INVALID;
}

function writeElements(
  forms: Forms,
  values: readonly unknown[],
  writing: Writing,
  keys?: readonly string[],
): unknown[] {
  const depth = enterToWrite(writing, values.length);
  const elements: unknown[] = [];
  for (let i = 0; i < values.length; i++) {
    writing.path[depth] = keys ? keys[i] : i;
    elements.push(writeElement(formAt(forms, i), values[i], writing));
  }
  writing.depth = depth;
  return elements;
}

const ARRAY = 'an Array';

export const arrayForm = (inner: PlainForm): PlainForm =>
  noting({
    needs: () => ARRAY,
    fit: (input) => fitOf(isArray(input)),
    read: (input, reading) => (isArray(input) ? readElements(inner, input, reading) : wrongType(reading, ARRAY, input)),
    write: (value, writing) =>
      isArray(value) ? writeElements(inner, value, writing) : refuseType(writing, ARRAY, value),
  });

export function tupleForm(forms: readonly PlainForm[]): PlainForm {
  const needs = `an Array of exactly ${forms.length} elements`;
  const hasLiterals = (input: readonly unknown[]) =>
    forms.every((form, i) => !form.isLiteral || mayRead(form.fit(input[i])));
  return noting({
    needs: () => needs,
    fit: (input) => (isArray(input) ? fitOf(true, hasLiterals(input)) : 'other type'),
    read(input, reading) {
      if (!isArray(input)) return wrongType(reading, needs, input);
      return input.length === forms.length ? readElements(forms, input, reading) : wrongValue(reading, needs);
    },
    write(value, writing) {
      if (!isArray(value)) return refuseType(writing, needs, value);
      if (value.length !== forms.length) refuse(writing, { needs, isForeign: true });
      return writeElements(forms, value, writing);
    },
  });
}

const isSet = (value: unknown): boolean => nativeOf(value) === 'Set';

export const setForm = (inner: PlainForm): PlainForm =>
  noting({
    needs: () => ARRAY,
    fit: (input) => fitOf(isArray(input) || isSet(input)),
    read(input, reading) {
      if (!isArray(input) && !isSet(input)) return wrongType(reading, ARRAY, input);
      const members = readElements(inner, isArray(input) ? input : membersOf(input), reading);
      return members === INVALID ? members : new Set(members as unknown[]);
    },
    write: (value, writing) =>
      isSet(value) ? writeElements(inner, membersOf(value), writing) : refuseType(writing, 'a Set', value),
  });

type Entries = [unknown, unknown][];

const isMap = (value: unknown): value is object => nativeOf(value) === 'Map';

const hasTextKeys = (entries: Entries): boolean => entries.every(([key]) => typeof key === 'string');

/** Has `convert` go over the values, and puts each result under its key. */
function convertEntries(
  entries: Entries,
  convert: (values: unknown[], keys: string[]) => unknown,
): Entries | undefined {
  const keys = entries.map(([key]) => key as string);
  const results = convert(
    entries.map(([, value]) => value),
    keys,
  );
  return results === INVALID ? undefined : keys.map((key, i) => [key, (results as unknown[])[i]]);
}

/** `Object.fromEntries` defines its keys, so `__proto__` stays data. */
export function keyedForm(inner: PlainForm, holdsMap: boolean): PlainForm {
  const isReadable = (input: unknown) => hasKeys(input) || (holdsMap && isMap(input));
  const needsToWrite = `${holdsMap ? 'a Map' : 'a plain record'} whose keys are strings`;
  return noting({
    needs: () => 'an object',
    fit: (input) => fitOf(isReadable(input)),
    read(input, reading) {
      if (!isReadable(input)) return wrongType(reading, 'an object', input);
      const given = isMap(input) ? entriesOf(input) : Object.entries(input as object);
      if (!hasTextKeys(given)) return wrongValue(reading, 'keys that are strings');
      const entries = convertEntries(given, (inputs, keys) => readElements(inner, inputs, reading, keys));
      if (!entries) return INVALID;
      return holdsMap ? new Map(entries) : Object.fromEntries(entries);
    },
    write(value, writing) {
      if (!(holdsMap ? isMap(value) : isRecord(value))) return refuseType(writing, needsToWrite, value);
      const held: Entries = isRecord(value)
        ? keysOf(value).map((key) => [key, value[key]])
        : entriesOf(value as object);
      if (!hasTextKeys(held)) refuse(writing, { needs: needsToWrite });
      return Object.fromEntries(convertEntries(held, (values, keys) => writeElements(inner, values, writing, keys))!);
    },
  });
}

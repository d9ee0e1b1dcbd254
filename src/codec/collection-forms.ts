// The plain forms of arrays, tuples, Sets, and records and Maps of any keys.
import { isRecord } from '../core/natives.js';
import { entriesOf, keysOf, membersOf, valuesAt } from '../realm/collections.js';
import { isArray } from '../realm/intrinsics.js';
import { addProperty } from '../realm/properties.js';
import { nativeOf } from '../structural/native-contents.js';
import { cached, writeMissing, type PlainForm, type Rejected } from './form.js';
import { enterToRead, INVALID, wantsIssues, wrongType, wrongValue, type Reading } from './reading.js';
import { hasKeys } from './walk.js';
import { enterToWrite, refuse, refuseType, type Writing } from './writing.js';

/** One form for all the elements, or one for each. */
type Forms = PlainForm | readonly PlainForm[];

const formAt = (forms: Forms, index: number): PlainForm => (isArray(forms) ? forms[index] : forms) as PlainForm;

/** `keys` are the steps of the path. Without them, the indices are. */
function readElements(forms: Forms, inputs: readonly unknown[], reading: Reading, keys?: readonly string[]): unknown {
  const { length } = inputs;
  const depth = enterToRead(reading, length);
  const elements: unknown[] = [];
  let isValid = true;
  for (let i = 0; i < length && (isValid || wantsIssues(reading)); i++) {
    reading.path[depth] = keys ? keys[i] : i;
    const input = inputs[i];
    // An array with holes can be billions long and cost its sender nothing, so a hole is an issue.
    const isHole = input === undefined && !(i in inputs);
    const element = isHole ? wrongValue(reading, 'an element, got a hole') : formAt(forms, i).read(input, reading);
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
    const form = formAt(forms, i);
    const plain = form.write(values[i], writing);
    elements.push(plain === undefined ? writeMissing(form, values[i], writing) : plain);
  }
  writing.depth = depth;
  return elements;
}

const ARRAY = 'an Array';

export const arrayForm = (inner: PlainForm): PlainForm =>
  cached({
    needs: () => ARRAY,
    patterns: () => [{ type: 'array' }],
    read: (input, reading) => (isArray(input) ? readElements(inner, input, reading) : wrongType(reading, ARRAY, input)),
    write: (value, writing) =>
      isArray(value) ? writeElements(inner, value, writing) : refuseType(writing, ARRAY, value),
  });

export function tupleForm(forms: readonly PlainForm[]): PlainForm {
  const needs = `an Array of exactly ${forms.length} elements`;
  const fields = forms.flatMap(({ literals }, key) => (literals ? { key, literals } : []));
  function describe(rejected?: Rejected): string {
    const value = rejected?.value;
    const wrong = isArray(value) && fields.find(({ key, literals }) => !literals.includes(value[key]));
    return wrong ? `an Array whose element ${wrong.key} is ${forms[wrong.key].needs()}` : needs;
  }
  return cached({
    needs: describe,
    patterns: () => [{ type: 'array', fields }],
    read(input, reading) {
      if (!isArray(input)) return wrongType(reading, needs, input);
      return input.length === forms.length ? readElements(forms, input, reading) : wrongValue(reading, needs);
    },
    write(value, writing) {
      if (!isArray(value)) return refuseType(writing, needs, value);
      if (value.length !== forms.length) refuse(writing, { needs });
      return writeElements(forms, value, writing);
    },
  });
}

const isSet = (value: unknown): boolean => nativeOf(value) === 'Set';

export const setForm = (inner: PlainForm): PlainForm =>
  cached({
    needs: () => ARRAY,
    patterns: () => [{ type: 'array' }, { type: 'instance', test: isSet }],
    read(input, reading) {
      if (!isArray(input) && !isSet(input)) return wrongType(reading, ARRAY, input);
      const members = readElements(inner, isArray(input) ? input : membersOf(input), reading);
      return members === INVALID ? members : new Set(members as unknown[]);
    },
    write: (value, writing) =>
      isSet(value) ? writeElements(inner, membersOf(value), writing) : refuseType(writing, 'a Set', value),
  });

const isMap = (value: unknown): value is object => nativeOf(value) === 'Map';

/** The keys of a Map or of an object, and its values in the same order. */
function keysAndValuesOf(source: object, keysOfObject: typeof keysOf): [unknown[], unknown[]] {
  if (!isMap(source)) {
    const keys = keysOfObject(source);
    return [keys, valuesAt(source, keys)];
  }
  const entries = entriesOf(source);
  return [entries.map(([key]) => key), entries.map(([, value]) => value)];
}

const areTexts = (keys: unknown[]): keys is string[] => keys.every((key) => typeof key === 'string');

function objectOf(keys: readonly string[], values: readonly unknown[]): object {
  const object = {};
  for (let i = 0; i < keys.length; i++) addProperty(object, keys[i], values[i]);
  return object;
}

export function keyedForm(inner: PlainForm, holdsMap: boolean): PlainForm {
  const needsToWrite = `${holdsMap ? 'a Map' : 'a plain record'} whose keys are strings`;
  return cached({
    needs: () => 'an object',
    patterns: () => [{ type: 'record' }, ...(holdsMap ? [{ type: 'instance', test: isMap }] : [])],
    read(input, reading) {
      if (!hasKeys(input) && !(holdsMap && isMap(input))) return wrongType(reading, 'an object', input);
      const [keys, inputs] = keysAndValuesOf(input, Object.keys);
      if (!areTexts(keys)) return wrongValue(reading, 'keys that are strings');
      const values = readElements(inner, inputs, reading, keys) as unknown[];
      if (values === INVALID) return INVALID;
      return holdsMap ? new Map(keys.map((key, i) => [key, values[i]])) : objectOf(keys, values);
    },
    write(value, writing) {
      if (!(holdsMap ? isMap(value) : isRecord(value))) return refuseType(writing, needsToWrite, value);
      const [keys, values] = keysAndValuesOf(value as object, keysOf);
      if (!areTexts(keys)) return refuse(writing, { needs: needsToWrite });
      return objectOf(keys, writeElements(inner, values, writing, keys));
    },
  });
}

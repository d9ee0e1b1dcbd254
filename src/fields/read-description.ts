// Reads the description of one field.
import type { Accept, Description, Reject } from '../core/description.js';
import { fail } from '../core/errors.js';
import { isRecord, unbox } from '../core/natives.js';
import { getProperty, isObject, keyFor, TYPE, type TypeInfo } from '../core/type-info.js';
import { mapArray } from '../realm/arrays.js';
import { hasOwn, isArray } from '../realm/intrinsics.js';
import { descendsFrom, nativeOf } from '../structural/native-contents.js';
import { keyOfSegment, validate, type Schema } from './standard-schema.js';

/** On each member of `Field`, its Description. */
export const DESCRIPTION = /* @__PURE__ */ keyFor('@description');

export const stepTo = (key: unknown): string => (typeof key === 'string' ? `.${key}` : `[${String(key)}]`);

export const ofGuard = (needs: string, test: (value: unknown) => unknown): { accept: Accept } => ({
  accept: (value, reject) => (test(value) ? value : reject(needs, value)),
});

const ofSchema = (schema: Schema): Description => ({
  schema,
  accept(value, reject) {
    const { value: output, issues } = validate(schema, value, reject);
    if (!issues) return output;
    const [issue] = issues;
    let path = '';
    for (const segment of issue?.path ?? []) {
      const key = keyOfSegment(segment);
      path += stepTo(key);
      if (isRecord(value) || isArray(value)) value = getProperty(value, key);
    }
    return reject(`a value that passes its schema (${issue?.message})`, value, { path, cause: issues });
  },
});

/** A fake clock puts a stand-in, such as a subclass, in the place of the global Date. That means the class it replaced. */
const unmocked = (Class: Function): Function =>
  [Class.prototype, Object.getPrototypeOf(Class.prototype)]
    .map((prototype) => prototype?.constructor)
    .find((original) => getProperty(globalThis, original?.name) === Class) ?? Class;

/** A class of the language stands for its values in every realm. A box counts as its primitive. */
function ofClass(Stated: Function): Description {
  const Class = unmocked(Stated);
  const { name } = Class;
  const isGlobal = getProperty(globalThis, name) === Stated;
  // A store may hand out a stand-in for a Map or a Set. Any record can claim the tag of another class.
  const isAlike = (value: object) =>
    value instanceof Object
      ? nativeOf(value) === name && 'forEach' in value
      : descendsFrom(value, name) || (isRecord(value) && name === 'Object');
  return {
    named: Class,
    accept(boxed, reject) {
      const value = unbox(boxed);
      const isOne = isObject(value)
        ? value instanceof Class || (isGlobal && isAlike(value))
        : (value as number | undefined)?.constructor === Class;
      return isOne ? value : reject(`a value of type ${name}`, value);
    },
  };
}

/** Rejects a part of a value. `step` gives the path to that part. */
export const rejectingAt =
  (step: () => string, reject: Reject): Reject =>
  (needs, got, detail) =>
    reject(needs, got, { ...detail, path: step() + (detail?.path ?? '') });

export const ofArray = (inner: Description): Description => ({
  role: 'array',
  inner,
  accept(value, reject, type) {
    let index = -1;
    const rejectElement = rejectingAt(() => stepTo(index), reject);
    return isArray(value)
      ? mapArray(value, (element) => (index++, inner.accept(element, rejectElement, type)))
      : reject('an Array', value);
  },
});

/** `label` and `where` say whose description it is, in an error. Only a field itself can be lazy, and no part of one. */
export function readDescription(source: unknown, label: string, where: string, isPart = false): Description {
  const known = getProperty(source, DESCRIPTION) as Description | undefined;
  if (known && !(isPart && known.role === 'lazy')) return known;
  if (typeof getProperty(getProperty(source, '~standard'), 'validate') === 'function')
    return ofSchema(source as Schema);
  if (isArray(source) && source.length === 1) return ofArray(readDescription(source[0], label, where, true));
  if (typeof source === 'function' && source.prototype) return ofClass(source);
  if (!source || !hasOwn(source, TYPE)) return fail(label, `a description ${where}`, source);
  const type = getProperty(source, TYPE) as TypeInfo;
  return { ...ofGuard(`a value of type ${type.name}`, type.has), named: source };
}

export const readPart = (source: unknown, label: string): Description =>
  readDescription(source, label, 'that is not lazy', true);

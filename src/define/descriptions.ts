// Reads the description of one field.
import { fail } from '../core/errors.js';
import { isRecord, unbox } from '../core/natives.js';
import { isObject, keyFor, read, TYPE, type Description, type Refuse, type TypeRecord } from '../core/records.js';
import { mapArray } from '../realm/arrays.js';
import { hasOwn, isArray } from '../realm/intrinsics.js';
import { builtInOf, descendsFrom } from '../structural/built-ins.js';
import { validate, type Schema } from './schemas.js';

/** On each member of `Field`, its Description. */
export const DESCRIPTION = /* @__PURE__ */ keyFor('@description');

export const stepTo = (key: unknown): string => (typeof key === 'string' ? `.${key}` : `[${String(key)}]`);

export const takeAsItIs: Description['accept'] = (value) => value;

/** Whether there is nothing to check in such a value, or to restore. */
export const acceptsAnything = (description: Description): boolean =>
  !description.stored &&
  (description.role === 'optional' || description.role === 'later'
    ? acceptsAnything(description.inner!)
    : description.accept === takeAsItIs);

export const passing = (needs: string, test: (value: unknown) => unknown): Description => ({
  accept: (value, refuse) => (test(value) ? value : refuse(needs, value)),
});

const ofSchema = (schema: Schema): Description => ({
  schema,
  accept(value, refuse) {
    const { value: output, issues } = validate(schema, value, refuse);
    if (!issues) return output;
    const [issue] = issues;
    let path = '';
    for (const step of issue?.path ?? []) {
      const key = isObject(step) ? step.key : step;
      path += stepTo(key);
      if (isRecord(value) || isArray(value)) value = read(value, key);
    }
    return refuse(`a value that passes its schema (${issue?.message})`, value, { path, cause: issues });
  },
});

/** A fake clock puts a stand-in, such as a subclass, in the place of the global Date. That means the class it replaced. */
const unmocked = (Class: Function): Function =>
  [Class.prototype, Object.getPrototypeOf(Class.prototype)]
    .map((prototype) => prototype?.constructor)
    .find((original) => read(globalThis, original?.name) === Class) ?? Class;

/** A class of the language stands for its values in every realm. A box counts as its primitive. */
function ofClass(given: Function): Description {
  const Class = unmocked(given);
  const { name } = Class;
  const isGlobal = read(globalThis, name) === given;
  // A store may hand out a stand-in for a Map or a Set. Any record can claim the tag of another class.
  const isAlike = (value: object) =>
    value instanceof Object
      ? builtInOf(value) === name && 'forEach' in value
      : descendsFrom(value, name) || (isRecord(value) && name === 'Object');
  return {
    named: Class,
    accept(boxed, refuse) {
      const value = unbox(boxed);
      const isOne = isObject(value)
        ? value instanceof Class || (isGlobal && isAlike(value))
        : (value as number | undefined)?.constructor === Class;
      return isOne ? value : refuse(`a value of type ${name}`, value);
    },
  };
}

/** Refuses a part of a value. `step` gives the path to that part. */
export const refusingAt =
  (step: () => string, refuse: Refuse): Refuse =>
  (needs, got, detail) =>
    refuse(needs, got, { ...detail, path: step() + (detail?.path ?? '') });

export const ofArray = (inner: Description): Description => ({
  role: 'array',
  inner,
  accept(value, refuse, type) {
    let index = -1;
    const refuseElement = refusingAt(() => stepTo(index), refuse);
    return isArray(value)
      ? mapArray(value, (element) => (index++, inner.accept(element, refuseElement, type)))
      : refuse('an Array', value);
  },
});

/** `label` and `where` say whose description it is, in an error. Only a field itself can be lazy, and no part of one. */
export function readDescription(given: unknown, label: string, where: string, isPart = false): Description {
  const known = read(given, DESCRIPTION) as Description | undefined;
  if (known && !(isPart && known.store)) return known;
  if (typeof read(read(given, '~standard'), 'validate') === 'function') return ofSchema(given as Schema);
  if (isArray(given) && given.length === 1) return ofArray(readDescription(given[0], label, where, true));
  if (typeof given === 'function' && given.prototype) return ofClass(given);
  if (!given || !hasOwn(given, TYPE)) return fail(label, `a description ${where}`, given);
  const type = read(given, TYPE) as TypeRecord;
  return { ...passing(`a value of type ${type.name}`, type.has), named: given };
}

// Reads the description of one field.
import type { Accept, Description } from '../core/description.js';
import { fail } from '../core/errors.js';
import { isRecord, unbox } from '../core/natives.js';
import { DESCRIPTION, getProperty, isObject, keyFor, TYPE, type TypeInfo } from '../core/type-info.js';
import { mapArray } from '../realm/arrays.js';
import { hasOwn, isArray } from '../realm/intrinsics.js';
import { descendsFrom, nativeOf } from '../structural/native-contents.js';
import { aName } from '../user-instances/name-checks.js';
import { PASSING, placeOf, validate, type Schema } from './standard-schema.js';
import { ofStructure, stepTo } from './structures.js';

/** The key of a codec's Description. An older release does not know this key, and treats the codec as a schema. */
export const CODEC = /* @__PURE__ */ keyFor('@codec');

export const ofGuard = (needs: string, test: (value: unknown) => unknown): { accept: Accept } => ({
  accept: (value, reject) => (test(value) ? value : reject(needs, value)),
});

export const ofSchema = (schema: Schema): Description => ({
  schema,
  accept(value, reject) {
    const { value: output, issues } = validate(schema, value, reject);
    if (!issues) return output;
    const [issue] = issues;
    const { keys, value: part } = placeOf(issue, value);
    const path = keys.map(stepTo).join('');
    return reject(`${PASSING} (${issue?.message})`, part, { path, cause: issues });
  },
});

/**
 * A fake clock replaces the global Date with a stand-in, such as a subclass. This returns the class that was replaced.
 */
const unmocked = (Class: Function): Function =>
  [Class.prototype, Object.getPrototypeOf(Class.prototype)]
    .map((prototype) => prototype?.constructor)
    .find((original) => getProperty(globalThis, original?.name) === Class) ?? Class;

/** A built-in class accepts its values from every realm. A boxed primitive counts as the primitive. */
function ofClass(Stated: Function): Description {
  const Class = unmocked(Stated);
  const { name } = Class;
  const isGlobal = getProperty(globalThis, name) === Stated;
  // A store may hand out a stand-in for a Map or a Set. The tag alone proves nothing, because any record can set one.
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

/** Explains why a value that looks like a description is refused. */
function adviceOn(source: unknown): string {
  if (isArray(source) || isRecord(source)) return 'An empty one describes nothing';
  return isObject(source) || source === undefined ? '' : 'A value stands for itself only in Field.oneOf';
}

/**
 * `label` and `where` say in an error whose description this is. Only a whole field can be lazy, and `isPart` refuses a
 * lazy one.
 */
export function readDescription(source: unknown, label: string, where: string, isPart = false): Description {
  const known = (getProperty(source, DESCRIPTION) ?? getProperty(source, CODEC)) as Description | undefined;
  if (isPart && known?.role === 'lazy') {
    fail(label, `a description${where || ' that is not lazy'}`, source, TypeError, 'Only a whole field can be lazy');
  }
  if (known) return known;
  if (typeof getProperty(getProperty(source, '~standard'), 'validate') === 'function')
    return ofSchema(source as Schema);
  if (typeof source === 'function' && source.prototype) return ofClass(source);
  if (source && hasOwn(source, TYPE)) {
    const type = getProperty(source, TYPE) as TypeInfo;
    return { ...ofGuard(`a value of type ${type.name}`, type.has), named: source };
  }
  if (isArray(source) && source.length) {
    const parts = mapArray(source, (part) => readDescription(part, label, where, true));
    return ofStructure(parts.length > 1 ? { role: 'tuple', parts } : { role: 'array', inner: parts[0] });
  }
  const names = isRecord(source) ? Reflect.ownKeys(source).map((key) => aName(key, label, 'a key of a record')) : [];
  if (!names.length) fail(label, `a description${where}`, source, TypeError, adviceOn(source));
  const parts = names.map((name) => readDescription(getProperty(source, name), label, ` of ${name}${where}`, true));
  return ofStructure({ role: 'record', names, parts });
}

export const readPart = (source: unknown, label: string): Description => readDescription(source, label, '', true);

/** Returns a description that inherits from the given one, and adds how its values are written. */
export const laidOver = (description: Description, added: Partial<Description>): Description =>
  Object.create(description, Object.getOwnPropertyDescriptors(added));

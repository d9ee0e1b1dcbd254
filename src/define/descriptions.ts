// Reads the description of one field.
import { fail } from '../core/errors.js';
import { unbox } from '../core/natives.js';
import { keyFor, read, TYPE, type Description, type TypeRecord } from '../core/records.js';
import { mapArray } from '../realm/arrays.js';
import { hasOwn, isArray } from '../realm/intrinsics.js';
import { builtInOf } from '../structural/built-ins.js';

/** On each member of `Field`, its Description. */
export const DESCRIPTION = /* @__PURE__ */ keyFor('@description');

/** As much of the Standard Schema interface as a field uses. */
export interface Standard {
  validate(value: unknown): { value?: unknown; issues?: readonly { message: string }[]; then?: Function };
}

export const passing = (needs: string, test: (value: unknown) => unknown): Description => ({
  accept: (value, refuse) => (test(value) ? value : refuse(needs, value)),
});

const ofSchema = (schema: object, standard: Standard): Description => ({
  schema,
  accept(value, refuse) {
    const result = standard.validate(value);
    if (result.then) {
      // Nothing else would listen to it.
      result.then(undefined, () => {});
      refuse('a schema that is not asynchronous', result);
    }
    return result.issues
      ? refuse(`a value that passes its schema (${result.issues[0]?.message})`, value)
      : result.value;
  },
});

/** A class of the language stands for its values in every realm. A box counts as its primitive. */
function ofClass(Class: Function): Description {
  const { name } = Class;
  const isGlobal = read(globalThis, name) === Class;
  return {
    accept(boxed, refuse) {
      const value = unbox(boxed);
      const isOne =
        (isGlobal && builtInOf(value) === name) || value instanceof Class || read(value, 'constructor') === Class;
      return isOne ? value : refuse(`a value of type ${name}`, value);
    },
  };
}

const ofArray = (inner: Description): Description => ({
  role: 'array',
  inner,
  accept: (value, refuse, type) =>
    isArray(value) ? mapArray(value, (element) => inner.accept(element, refuse, type)) : refuse('an Array', value),
});

/** `label` and `where` say whose description it is, in an error. Only a field itself can be lazy, and no part of one. */
export function readDescription(given: unknown, label: string, where: string, isPart = false): Description {
  const known = read(given, DESCRIPTION) as Description | undefined;
  if (known && !(isPart && known.store)) return known;
  const standard = read(given, '~standard') as Standard | undefined;
  if (typeof standard?.validate === 'function') return ofSchema(given as object, standard);
  if (isArray(given) && given.length === 1) return ofArray(readDescription(given[0], label, where, true));
  if (typeof given === 'function' && given.prototype) return ofClass(given);
  if (!given || !hasOwn(given, TYPE)) return fail(label, `a description ${where}`, given);
  const type = read(given, TYPE) as TypeRecord;
  return passing(`a value of type ${type.name}`, type.has);
}

// Builds data values from stored fields, for `reviver`, `decode` and `read`. docs/json.md gives the rules.
import { innerOf, type Accept, type Description, type Reject } from '../core/description.js';
import { dataVariantOf, getProperty, isObject, type TypeInfo, type Variant } from '../core/type-info.js';
import { rejectionFor } from '../define/variants.js';
import { acceptsAnything } from '../fields/check.js';
import { bypassesStoredForm } from '../fields/optional.js';
import { ofArray } from '../fields/read-description.js';
import { validate, type Schema } from '../fields/standard-schema.js';
import { deepEquals } from '../structural/equals.js';
import { contentsOf, nativeOf } from '../structural/native-contents.js';
import { bytesOf, throughToJson } from '../structural/to-json.js';
import { hasVisibleContents } from '../user-instances/built-in-classes.js';
import { makeMap } from './make-natives.js';
import { transforms } from './schema-transforms.js';

const advising =
  (reject: Reject, advice: string): Reject =>
  (needs, got, detail) =>
    reject(needs, got, { ...detail, advice });

const advisingOn =
  (Class: Function, reject: Reject): Reject =>
  (needs, got, detail) => {
    const comesBack = hasVisibleContents(Class) && Class.name !== 'Buffer';
    const advice = '. An instance of a class is stored as plain data, which Field.stored can turn into one again';
    return (comesBack ? reject : advising(reject, advice))(needs, got, detail);
  };

/** A schema's output counts only if the schema leaves it as it is. Otherwise each reading would change the value again. */
function restoreBySchema(schema: object, accept: Accept, value: unknown, reject: Reject, type: TypeInfo): unknown {
  if (transforms(schema)) return value;
  const advice = '. If the schema transforms, describe the field with Field.stored';
  const output = accept(value, advising(reject, advice), type);
  if (output === value) return value;
  const again = validate(schema as Schema, output, reject);
  return !again.issues && deepEquals(again.value, output) === true ? output : value;
}

/** `read` builds the instances of a class that it was given, where JSON would hold their `toJSON` or a record. */
export function asStored(original: unknown, key = ''): unknown {
  const value = isObject(original) ? throughToJson(key, original) : original;
  if (typeof value !== 'object' || !value || bytesOf(value)) return value;
  const variant = dataVariantOf(value);
  if (variant) {
    // Described fields have been restored already.
    const fields = variant.described ? [] : variant.fields;
    const parts = fields.map((field) => asStored(getProperty(value, field), field));
    return fields.every((field, i) => Object.is(parts[i], getProperty(value, field))) ? value : variant.make(...parts);
  }
  const native = nativeOf(value);
  const contents = () => contentsOf(native, value)!.map((part, index) => asStored(part, `${index}`));
  if (native === 'Array') return contents();
  if (native === 'Map') return makeMap(contents());
  if (native === 'Set') return new Set(contents());
  if (native && native !== 'Object') return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, asStored(part, name)]));
}

/**
 * Checks a value that a constructor once stored, and gives what to assemble it from. With `isExact`, the value is
 * no schema's output, as it is left out or the description is of the stored form. So a schema is simply applied.
 */
function restoreField(
  description: Description,
  value: unknown,
  reject: Reject,
  type: TypeInfo,
  isExact = false,
): unknown {
  const { stored, accept } = description;
  if (stored) {
    const isLazy = description.role === 'lazy';
    const isLeftOut = value === undefined && bypassesStoredForm(description, stored.as);
    if (isLeftOut) return accept(isLazy ? () => value : value, reject, type);
    const checked = restoreField(stored.as, asStored(value), reject, type, true);
    const held = stored.read ? (0, stored.read)(checked) : checked;
    return isLazy ? () => held : held;
  }
  const restoreInner: Accept = (part, rejectPart) =>
    restoreField(innerOf(description)!, part, rejectPart, type, isExact);
  switch (description.role) {
    case 'element':
    case 'self':
      return accept(value, reject, type);
    case 'lazy': {
      const held = restoreInner(value, reject, type);
      return () => held;
    }
    case 'array':
      return ofArray({ accept: restoreInner }).accept(value, reject, type);
    case 'default':
      return value === undefined ? accept(value, reject, type) : restoreInner(value, reject, type);
    case 'optional':
    case 'where':
    case 'later':
    case 'container': {
      const restoring = acceptsAnything(description.inner) ? description : description.around({ accept: restoreInner });
      return restoring.accept(value, reject, type);
    }
    case undefined: {
      const { schema, named } = description;
      if (schema && !isExact) return restoreBySchema(schema, accept, value, reject, type);
      return accept(value, typeof named === 'function' ? advisingOn(named, reject) : reject, type);
    }
  }
}

/** `values` has a hole for each field that was left out. */
export function restore(variant: Variant, values: readonly unknown[]): unknown {
  const { type, fields, described } = variant;
  if (!described) return variant.make(...values);
  return described.assemble(
    ...described.by.map((description, i) =>
      restoreField(description, values[i], rejectionFor(variant, fields[i]), type, !(i in values)),
    ),
  );
}

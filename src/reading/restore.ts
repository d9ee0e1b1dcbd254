// Builds data values from stored fields, for `reviver`, `decode` and `read`. docs/json.md gives the rules.
import { dataVariantOf, isObject, read } from '../core/records.js';
import type { Description, Refuse, TypeRecord, Variant } from '../core/records.js';
import { acceptsAnything, ofArray } from '../define/descriptions.js';
import { isOptional, isOptionalInStore } from '../define/optional-fields.js';
import { transforms, validate, type Schema } from '../define/schemas.js';
import { refuserOf } from '../define/variants.js';
import { isReadable } from '../instances/built-in-classes.js';
import { builtInOf, contentsOf } from '../structural/built-ins.js';
import { deepEquals } from '../structural/equals.js';
import { bytesOf, throughToJson } from '../structural/to-json.js';
import { makeMap } from './built-ins.js';

const advising =
  (refuse: Refuse, advice: string): Refuse =>
  (needs, got, detail) =>
    refuse(needs, got, { ...detail, advice });

const advisingOn =
  (Class: Function, refuse: Refuse): Refuse =>
  (needs, got, detail) => {
    const comesBack = isReadable(Class) && Class.name !== 'Buffer';
    const advice = '. An instance of a class is stored as plain data, which Field.stored can turn into one again';
    return (comesBack ? refuse : advising(refuse, advice))(needs, got, detail);
  };

/** A schema's output counts only if it is settled. Otherwise each reading would change the value again. */
function restoreBySchema({ schema, accept }: Description, value: unknown, refuse: Refuse, type: TypeRecord): unknown {
  if (transforms(schema!)) return value;
  const output = accept(
    value,
    advising(refuse, '. If the schema transforms, describe the field with Field.stored'),
    type,
  );
  if (output === value) return value;
  const again = validate(schema as Schema, output, refuse);
  return !again.issues && deepEquals(again.value, output) === true ? output : value;
}

/** `read` builds the instances of a class that it was given, where JSON would hold their `toJSON` or a record. */
function asStored(given: unknown, key = ''): unknown {
  const value = isObject(given) ? throughToJson(key, given) : given;
  if (typeof value !== 'object' || !value || bytesOf(value)) return value;
  const variant = dataVariantOf(value);
  if (variant) {
    // Described fields have been restored already.
    const fields = variant.described ? [] : variant.fields;
    const parts = fields.map((field) => asStored(read(value, field), field));
    return fields.every((field, i) => Object.is(parts[i], read(value, field))) ? value : variant.make(...parts);
  }
  const native = builtInOf(value);
  const contents = () => contentsOf(native, value)!.map((part, index) => asStored(part, `${index}`));
  if (native === 'Array') return contents();
  if (native === 'Map') return makeMap(contents());
  if (native === 'Set') return new Set(contents());
  if (native && native !== 'Object') return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, asStored(part, name)]));
}

/**
 * Checks a value that a constructor once stored, and gives what to assemble it from. With `isExact`, the description
 * is of the stored form, so a schema in it is simply applied.
 */
function restoreField(
  description: Description,
  value: unknown,
  refuse: Refuse,
  type: TypeRecord,
  isExact = false,
): unknown {
  const { role, inner, schema, stored, named } = description;
  if (stored) {
    const isLeftOut = value === undefined && isOptional(description) && !isOptionalInStore(stored.as);
    const checked = isLeftOut ? value : restoreField(stored.as, asStored(value), refuse, type, true);
    const held = stored.read && !isLeftOut ? (0, stored.read)(checked) : checked;
    return role === 'lazy' ? () => held : held;
  }
  if (inner && !(role === 'container' && acceptsAnything(inner))) {
    const accept: Description['accept'] = (part, refusePart) => restoreField(inner, part, refusePart, type, isExact);
    if (role !== 'lazy') return (description.around ?? ofArray)({ accept }).accept(value, refuse, type);
    const held = accept(value, refuse, type);
    return () => held;
  }
  if (schema && !isExact) return restoreBySchema(description, value, refuse, type);
  return description.accept(value, typeof named === 'function' ? advisingOn(named, refuse) : refuse, type);
}

export function restore(variant: Variant, values: readonly unknown[]): unknown {
  const { type, fields, described } = variant;
  if (!described) return variant.make(...values);
  return described.assemble(
    ...described.by.map((description, i) => restoreField(description, values[i], refuserOf(variant, fields[i]), type)),
  );
}

// Converts a value to what JSON would bring back. The parser's `read` needs this, as it builds class instances, and so
// do codecs.
import { dataVariantOf, getProperty } from '../core/type-info.js';
import { withoutClass } from '../fields/stored-form.js';
import { contentsOf, nativeOf } from '../structural/native-contents.js';
import { makeMap } from './make-natives.js';

/** Replaces each instance of a class in the value with its `toJSON` result, or with a record. */
export function asStored(original: unknown, key = ''): unknown {
  const value = withoutClass(original, key);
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
  if (native !== 'Object') return value;
  return Object.fromEntries(Object.entries(value as object).map(([name, part]) => [name, asStored(part, name)]));
}

// Tells whether a law has changed the values that it was given.
import { isObject, type Table } from '../core/type-info.js';
import { makeBinary } from '../json/make-natives.js';
import { entriesOf, membersOf } from '../realm/collections.js';
import { deepEquals } from '../structural/equals.js';
import { nativeOf, tagNameOf } from '../structural/native-contents.js';
import { bytesOf } from '../structural/to-json.js';

/** A new object of the value's built-in kind. Bytes are copied here, and never by `slice`, as a Buffer's shares them. */
function blankOf(value: object, keepsClasses: boolean): object {
  const native = nativeOf(value);
  if (native === 'Map' || native === 'Set' || native === 'Array') return Reflect.construct(globalThis[native], []);
  if (native === 'Date') return new Date(+value);
  if (native === 'RegExp') return new RegExp(value as RegExp);
  const elements = native === 'TypedArray' ? (value as Uint8Array) : bytesOf(value);
  // An ArrayBuffer and a DataView have no Eq, so as plain data they are their bytes.
  return (
    (elements &&
      makeBinary(native || keepsClasses ? tagNameOf(value) : 'Uint8Array', Array.prototype.slice.call(elements))) ||
    {}
  );
}

/** A deep copy, as far as properties and built-in contents go. With `keepsClasses` false, it is of plain data. */
function copyOf(value: unknown, keepsClasses: boolean, copies = new Map<unknown, unknown>()): unknown {
  if (!isObject(value) || typeof value === 'function') return value;
  if (copies.has(value)) return copies.get(value);
  const copy = (part: unknown) => copyOf(part, keepsClasses, copies);
  const made = blankOf(value, keepsClasses);
  copies.set(value, made);
  if (made instanceof Map) for (const [key, part] of entriesOf(value)) made.set(copy(key), copy(part));
  if (made instanceof Set) for (const member of membersOf(value)) made.add(copy(member));
  const descriptors = Object.getOwnPropertyDescriptors(value) as Table<PropertyDescriptor>;
  for (const key of Reflect.ownKeys(descriptors)) {
    const descriptor = descriptors[key];
    // A getter is left unread, as a lazy field may have no end.
    if ('value' in descriptor) Reflect.defineProperty(made, key, { ...descriptor, value: copy(descriptor.value) });
    else if (keepsClasses) Reflect.defineProperty(made, key, descriptor);
  }
  return keepsClasses ? Object.setPrototypeOf(made, Object.getPrototypeOf(value)) : made;
}

/**
 * Gives a test of whether the value is still what it is now. A `twin`, made from the same random choices, has its private
 * fields too, but may share parts with it, which a copy does not. With `same`, only a change that Eq can see counts.
 */
export function watch(value: unknown, twin: unknown, same?: (a: unknown, b: unknown) => boolean): () => boolean {
  if (!same) {
    const before = copyOf(value, false);
    return () => deepEquals(copyOf(value, false), before) !== false;
  }
  const witnesses = [twin, copyOf(value, true)].filter((witness) => {
    try {
      return witness !== value && same(value, witness);
    } catch {
      // A copy lacks private fields.
      return false;
    }
  });
  return () => witnesses.every((witness) => same(value, witness));
}

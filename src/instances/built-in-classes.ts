// Instances that users give to classes of the language or the platform. They are kept here, and no such class changes.
import { lent } from '../core/lookup.js';
import { nativeRepresentedBy, unbox, type Native } from '../core/natives.js';
import { dataVariantOf, emptyRecord, isObject, read, type TypeRecord } from '../core/records.js';
import { foldArray } from '../realm/arrays.js';
import { create, functionSource, hasOwn } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { builtInOf } from '../structural/built-ins.js';

export const isClass = (value: unknown): value is Function => typeof value === 'function' && isObject(value.prototype);

const { isPrototypeOf } = Object.prototype;
const toObject = Object;

export const inherits = (value: unknown, prototype: unknown): boolean => apply(isPrototypeOf, prototype, [value]);

/** A host or a polyfill may write such a class in JavaScript. It is then known by its place: `URL`, `Temporal.Duration`. */
export function isBuiltInClass(value: unknown): value is Function {
  if (!isClass(value)) return false;
  const path = hasOwn(value.prototype, Symbol.toStringTag) && value.prototype[Symbol.toStringTag];
  return (
    /\{\s*\[native code\]\s*\}\s*$/.test(functionSource(value)) ||
    (typeof path === 'string' && path.split('.').reduce(read, globalThis) === value) ||
    (read(globalThis, value.name) === value && !Object.keys(globalThis).includes(value.name))
  );
}

/** The native whose instances the class's values have already. */
export function nativeOfClass(value: unknown): Native | undefined {
  if (!isBuiltInClass(value)) return undefined;
  const { name } = value;
  if (name === 'Object' || name === 'Date' || name === 'RegExp') return name;
  if (/Error$|^DOMException$/.test(name)) return 'Error';
  return 'BYTES_PER_ELEMENT' in value ? 'TypedArray' : nativeRepresentedBy(value);
}

/** The nearest built-in class that a class extends, other than Object. */
export function builtInAncestorOf(Class: unknown): Function | undefined {
  const parent: unknown = isClass(Class) && Object.getPrototypeOf(Class.prototype)?.constructor;
  if (!parent || parent === Class || nativeOfClass(parent) === 'Object') return undefined;
  return isBuiltInClass(parent) ? parent : builtInAncestorOf(parent);
}

/** Whether the package can see all that the values of a built-in class hold. */
export const isReadable = (Class: Function): boolean =>
  ![undefined, 'Function', 'Promise'].includes(nativeOfClass(Class));

const records: TypeRecord[] = [];

/** The most derived class that has the method, so that the order of definition does not matter. */
function lentMethodOf(boxed: unknown, key: symbol): unknown {
  const value = unbox(boxed);
  const owner = foldArray(records, undefined as TypeRecord | undefined, (best, type) =>
    type.prototype[key] && type.has(value) && (!best || inherits(type.representative, best.representative))
      ? type
      : best,
  );
  return owner?.prototype[key];
}

/** A class of another realm counts as ours. */
const recordOf = (Class: unknown): TypeRecord | undefined =>
  foldArray(records, undefined as TypeRecord | undefined, (found, type) =>
    type.representative === Class ||
    (type.name === type.id && type.name === nativeRepresentedBy(Class) && type.name === read(Class, 'name'))
      ? type
      : found,
  );

/** The record of a built-in class. One with no instances yet changes nothing, so it is kept at once. */
export function builtInRecordOf(Class: Function): TypeRecord {
  const known = recordOf(Class);
  if (known) return known;
  const { name } = Class;
  const isNative = nativeOfClass(Class) === name;
  const type: TypeRecord = {
    ...emptyRecord(name),
    id: isNative ? name : Symbol(name),
    representative: Class,
    prototype: create(null),
    statics: create(null),
    has: (value) =>
      isNative ? builtInOf(value) === name : !dataVariantOf(value) && inherits(toObject(value), Class.prototype),
  };
  records.push(type);
  lent.methodOf = lentMethodOf;
  lent.typeOf = recordOf;
  return type;
}

// Instances that users give to classes of the language or the platform. They are kept here, and no such class changes.
import { useInstancesOfBuiltInClasses } from '../core/lookup.js';
import { basicNativeOfClass, unbox, type Native } from '../core/natives.js';
import { dataVariantOf, emptyTypeInfo, getProperty, isObject, type TypeInfo } from '../core/type-info.js';
import { foldArray } from '../realm/arrays.js';
import { create, functionSource, hasOwn, isPrototypeOf } from '../realm/intrinsics.js';
import { nativeOf } from '../structural/native-contents.js';

export const isClass = (value: unknown): value is Function => typeof value === 'function' && isObject(value.prototype);

const toObject = Object;

/** A host or a polyfill may write such a class in JavaScript. It is then known by its place: `URL`, `Temporal.Duration`. */
export function isBuiltInClass(value: unknown): boolean {
  if (!isClass(value)) return false;
  const path = hasOwn(value.prototype, Symbol.toStringTag) && value.prototype[Symbol.toStringTag];
  return (
    /\{\s*\[native code\]\s*\}\s*$/.test(functionSource(value)) ||
    (typeof path === 'string' && path.split('.').reduce(getProperty, globalThis) === value) ||
    (getProperty(globalThis, value.name) === value && !Object.keys(globalThis).includes(value.name))
  );
}

/** The native that a built-in class is. A user's subclass of one is none. */
export function nativeOfBuiltInClass(value: unknown): Native | undefined {
  if (!isClass(value) || !isBuiltInClass(value)) return undefined;
  const { name } = value;
  if (name === 'Object' || name === 'Date' || name === 'RegExp') return name;
  if (/Error$|^DOMException$/.test(name)) return 'Error';
  return 'BYTES_PER_ELEMENT' in value ? 'TypedArray' : basicNativeOfClass(value);
}

/** The nearest built-in class that a class extends, other than Object. */
export function builtInAncestorOf(Class: unknown): Function | undefined {
  const parent: unknown = isClass(Class) && Object.getPrototypeOf(Class.prototype)?.constructor;
  if (!parent || parent === Class || nativeOfBuiltInClass(parent) === 'Object') return undefined;
  return isBuiltInClass(parent) ? (parent as Function) : builtInAncestorOf(parent);
}

/** Whether the package can see all that the values of a built-in class hold. */
export const hasVisibleContents = (Class: Function): boolean =>
  ![undefined, 'Function', 'Promise'].includes(nativeOfBuiltInClass(Class));

const registered: TypeInfo[] = [];

const natives: Record<string, TypeInfo> = {};

/** The most derived class that has the method, so that the order of definition does not matter. */
function registeredMethodOf(boxed: unknown, key: symbol): unknown {
  const value = unbox(boxed);
  const owner = foldArray(registered, undefined as TypeInfo | undefined, (best, type) =>
    type.prototype[key] && type.has(value) && (!best || isPrototypeOf(best.representative, type.representative))
      ? type
      : best,
  );
  return owner?.prototype[key];
}

/** A class of another realm counts as ours. */
const registeredTypeOf = (Class: unknown): TypeInfo | undefined =>
  foldArray(registered, undefined as TypeInfo | undefined, (found, type) =>
    type.representative === Class ||
    (type.name === type.id && type.name === basicNativeOfClass(Class) && type.name === getProperty(Class, 'name'))
      ? type
      : found,
  );

/** The TypeInfo of a built-in class. One with no instances yet changes nothing, so it is kept at once. */
export function registerBuiltInClass(Class: Function): TypeInfo {
  const known = registeredTypeOf(Class);
  if (known) return known;
  const { name } = Class;
  const isNative = nativeOfBuiltInClass(Class) === name;
  const type: TypeInfo = {
    ...emptyTypeInfo(name),
    id: isNative ? name : Symbol(name),
    representative: Class,
    prototype: create(null),
    statics: create(null),
    has: (value) =>
      isNative ? nativeOf(value) === name : !dataVariantOf(value) && isPrototypeOf(Class.prototype, toObject(value)),
  };
  registered.push(type);
  if (isNative) natives[name] = type;
  useInstancesOfBuiltInClasses({ methodOf: registeredMethodOf, typeOf: registeredTypeOf, natives });
  return type;
}

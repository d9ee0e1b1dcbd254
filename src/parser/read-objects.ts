// Makes the objects that `show` writes with `new` and `Object.assign`. Each function gives nothing for what no `show`
// could have written.
import { _show_ } from '../core/keys.generated.js';
import { isRecord } from '../core/natives.js';
import { getProperty, type Table } from '../core/type-info.js';
import { errorClassNamed, inheritsValue, isErrorClass, makeDate, makeError, makeMap } from '../json/make-natives.js';
import { makeTypedArray } from '../json/make-natives.js';
import { defineValue } from '../realm/properties.js';
import { descendsFrom, isExtraErrorKey } from '../structural/native-contents.js';
import { PHRASE } from '../structural/phrases.js';
import { builtInAncestorOf } from '../user-instances/built-in-classes.js';
import { typeRepresentedBy } from '../user-instances/find-type.js';

/** Under these keys, a record could pass for a value of another type. */
export const isReservedKey = (key: unknown): boolean =>
  typeof key === 'symbol' && (key === Symbol.toStringTag || !!Symbol.keyFor(key)?.startsWith('es-typeclasses/'));

/** `new Class(...args)`, with `assigned` given to it. `show` leaves out a name that is the class's. */
function errorOf(Class: Function, args: readonly unknown[], assigned: Table): Error | undefined {
  const gathers = descendsFrom(Class.prototype, 'AggregateError');
  // An engine without the class reads one from JSON as an Error of that name.
  const suppresses =
    args.length > 2 && (assigned.name === 'SuppressedError' || descendsFrom(Class.prototype, 'SuppressedError'));
  const [message, options = {}, ...others] = args.slice(suppresses ? 2 : gathers ? 1 : 0);
  const { name, ...extras } = { name: Class.name, ...assigned };
  const isSound =
    typeof message === 'string' &&
    isRecord(options) &&
    Object.keys(options).every((key) => key === 'cause') &&
    !others.length &&
    (!gathers || Array.isArray(args[0])) &&
    Object.keys(extras).every((key) => isExtraErrorKey(key) && key !== 'constructor');
  if (!isSound) return undefined;
  const hidden = {
    name,
    message,
    ...options,
    ...(gathers && { errors: args[0] }),
    ...(suppresses && { error: args[0], suppressed: args[1] }),
  };
  // A name that the class does not give was assigned, by its constructor or later.
  const isNamed =
    inheritsValue(makeError(Class, { message }, {}), 'name', name) || descendsFrom(Class.prototype, 'DOMException');
  return makeError(Class, hidden, isNamed ? extras : { name, ...extras });
}

/** `new Name(...args)`. Only an Error can have properties assigned to it. */
export function buildWithNew(
  name: string,
  args: readonly unknown[],
  classes: readonly Function[],
  assigned?: Table,
): unknown {
  const ErrorClass = errorClassNamed(name, classes.filter(isErrorClass));
  if (ErrorClass) return errorOf(ErrorClass, args, assigned ?? {});
  const [first] = args;
  if (args.length !== 1 || assigned) return undefined;
  if (name === 'Date') return typeof first === 'number' ? makeDate(first) : undefined;
  if (!Array.isArray(first)) return undefined;
  return name === 'Map' ? makeMap(first) : name === 'Set' ? new Set(first) : makeTypedArray(name, first);
}

/** The one class of that name, if its Show is derived. */
function derivingClass(name: string, classes: readonly Function[]): Function | undefined {
  const [Class, rival] = classes.filter((each) => each.name === name);
  return !rival && getProperty(typeRepresentedBy(Class)?.implementations[_show_], PHRASE) ? Class : undefined;
}

/** An instance of an ordinary class. `base` is the new built-in object that it is made from, if it extends one. */
export function buildInstance(
  name: string,
  classes: readonly Function[],
  base?: object,
  assigned: Table = {},
): unknown {
  const Class = derivingClass(name, classes);
  if (!Class || base instanceof Error || builtInAncestorOf(Class) !== base?.constructor) return undefined;
  const keys = Reflect.ownKeys(assigned);
  // What a built-in object holds is not among its properties.
  const isHeld = (key: PropertyKey) =>
    Object.hasOwnProperty.call(base, key) ||
    ('length' in base! && (key === 'length' || key === `${Number(String(key))}`));
  if (base && keys.some(isHeld)) return undefined;
  const instance: object = Object.setPrototypeOf(base ?? {}, Class.prototype);
  // Keys are defined, so that no setter runs and `__proto__` stays data.
  for (const key of keys) defineValue(instance, key, assigned[key], true);
  return instance;
}

// Finds a value's method, whether or not anything is installed.
import { functionPrototype } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import type { ClassSpec, Dictionary, Method } from './class.js';
import { fail } from './errors.js';
import { callCurried } from './method.js';
import { nativeRepresentedBy, nativeTypeOf } from './native-types.js';
import { read, TYPE, variantOf, type Implementation } from './records.js';

/** A native's methods come from its table, unless the value is of a subclass with an instance of its own. */
export function methodOf(value: unknown, key: symbol): unknown {
  const native = nativeTypeOf(value);
  return (native && !variantOf(value) ? undefined : read(value, key)) ?? native?.prototype[key];
}

/** Finds a constant method on a type representative or on a value. */
export function constantOf(holder: unknown, key: symbol): unknown {
  if (typeof holder !== 'function') return methodOf(holder, key);
  // A constructor is also a function, but it must not answer with the instances of Function.
  const found = read(holder, key);
  const own = found === read(functionPrototype, key) ? undefined : found;
  return ((read(holder, TYPE) || variantOf(holder)) && own) || nativeRepresentedBy(holder)?.statics[key];
}

/** A foreign value's Fantasy Land method, if it has one. */
export function fantasyMethodOf(value: unknown, alias: string | undefined): Function | undefined {
  const method = alias && read(value, `fantasy-land/${alias}`);
  return typeof method === 'function' ? method : undefined;
}

/**
 * A method as a function of its receiver and arguments. `caller` is named if the receiver has no instance, so a
 * derived method reports the superclass that it lacks.
 */
export function dispatcher(method: Method, caller = method.name): Implementation {
  const { key, takes, constant, alias, className } = method;
  const find = constant ? constantOf : methodOf;
  return (...args) => {
    const self = args[0];
    const found = find(self, key);
    if (found) return callCurried(found, takes.length, args);
    const foreign = fantasyMethodOf(self, alias);
    if (foreign) return apply(foreign, self, takes.length > 1 ? [args[1], args[2]] : takes.length ? [args[1]] : []);
    return fail(caller, `an instance of ${className}`, self);
  };
}

/** Another class's methods, for the derived method `caller` to use. */
export const borrow = (spec: ClassSpec, caller: string): Dictionary =>
  Object.fromEntries(Object.values(spec.methods).map((method) => [method.name, dispatcher(method, caller)]));

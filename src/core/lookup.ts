// Finds the implementation of a method for any value, whether or not anything is installed.
import { isArray } from '../realm/intrinsics.js';
import { $TypeError } from '../realm/reflect.js';
import type { ExternalType, Method } from './class.js';
import { callCurried } from './curried-method.js';
import { adviceInPlaceOf, fail, throwIfRefused } from './errors.js';
import { isForeign } from './foreign.js';
import { basicNativeOf, countsAs, isThenable, unbox, type Native } from './natives.js';
import { getProperty, variantOf, type Implementation, type TypeInfo, type TypeTest } from './type-info.js';

/** Finds the instances that users have given to classes of the language, which do not carry them. */
interface BuiltInClassInstances {
  readonly methodOf: (value: unknown, key: symbol) => unknown;
  readonly typeOf: (representative: unknown) => TypeInfo | undefined;
  /** The natives that have been given instances, by name. */
  readonly natives: { readonly [Name in Native]?: TypeInfo };
}

/** Missing until there is such an instance, so that code which defines none does not carry the search. */
export let instancesOfBuiltInClasses: BuiltInClassInstances | undefined;

/** The one way in for a higher layer. user-instances/built-in-classes.ts calls it. */
export function useInstancesOfBuiltInClasses(instances: BuiltInClassInstances): void {
  instancesOfBuiltInClasses = instances;
}

/** The curried method that a value carries, or that a user gave to its built-in class. Never one that a shim installed. */
export const keyedMethodOf = (value: unknown, key: symbol): unknown =>
  ((variantOf(value) || (typeof value === 'object' && !isArray(value))) && getProperty(value, key)) ||
  instancesOfBuiltInClasses?.methodOf(value, key);

/** A method under its key, as a function that takes its receiver first. */
export const receiverFirst =
  (found: unknown, { takes }: Method): Implementation =>
  (...args) =>
    callCurried(found, takes.length, args);

/** An external type's implementation of a method, with the checks that the method makes. */
export function checkedImplementation(type: TypeTest, { name, takes, forNatives }: Method): Implementation | undefined {
  const implementation = forNatives[type.name as ExternalType];
  const checkFirst = takes[0];
  const checkSecond = takes[1];
  return (
    implementation &&
    ((self, first, second) =>
      throwIfRefused(
        name,
        implementation(unbox(self), checkFirst?.(first, name, type), checkSecond?.(second, name, type)),
      ))
  );
}

/** Another library's values are its own to check. */
export const externalImplementation = (name: ExternalType | undefined, method: Method): Implementation | undefined =>
  checkedImplementation({ name: name!, has: (value) => name === 'FantasyLand' || countsAs(name!, value) }, method);

/** A value's implementation of a method. A loop finds it once, and calls it for each value of that type. */
export function findImplementation(method: Method, value: unknown): Implementation | undefined {
  const found = keyedMethodOf(value, method.key);
  if (found) return receiverFirst(found, method);
  const native = basicNativeOf(value) ?? basicNativeOf(unbox(value));
  const checked = externalImplementation(isForeign(method.fantasyLandKey, value) ? 'FantasyLand' : native, method);
  return !checked && isThenable(value) ? externalImplementation('Promise', method) : checked;
}

/** `caller` is named if the value has no instance, so a derived method reports the superclass that it lacks. */
export function requireImplementation(
  method: Method,
  value: unknown,
  caller = method.name,
  find = findImplementation,
): Implementation {
  const found = find(method, value);
  if (found) return found;
  const { className, adviceFor } = method;
  const advice = adviceInPlaceOf(className, value) ?? adviceFor?.(value, className);
  return fail(caller, `an instance of ${className}`, value, $TypeError, advice);
}

/** A method as a function of its receiver and arguments. */
export const dispatcher =
  (method: Method, caller?: string, find?: typeof findImplementation): Implementation =>
  (self, first, second) =>
    requireImplementation(method, self, caller, find)(self, first, second);

// What the built-in types have in common.
import { eqClass } from '../classes/comparing/eq.js';
import { ordClass } from '../classes/comparing/ord.js';
import { showClass } from '../classes/comparing/show.js';
import { deepCompare } from '../constructors/ordering.js';
import type { Check } from '../core/checks.js';
import type { ClassSpec, TypedDictionary } from '../core/class.js';
import { callCurried, collectArguments, setNameAndLength, toCurriedMethod } from '../core/curried-method.js';
import { defineInstance } from '../core/instance.js';
import { keyFor, type Implementation, type TypeInfo } from '../core/type-info.js';
import { concatArrays, forEach } from '../realm/arrays.js';
import { defineValue } from '../realm/properties.js';
import { deepEquals } from '../structural/equals.js';
import { deepShow } from '../structural/show.js';

/** An instance of each class, from one table of all their methods. */
export function defineInstances<T>(type: TypeInfo, specs: readonly ClassSpec[], methods: TypedDictionary<T>): void {
  forEach(specs, (spec) => defineInstance(type, spec, methods));
}

/** Eq, Ord and Show, as Haskell's `deriving` writes them. */
export const defineStructuralInstances = (type: TypeInfo, compare = deepCompare): void =>
  defineInstances(type, [eqClass, ordClass, showClass], { equals: deepEquals, show: deepShow, compare });

/** Puts methods of the type's instances under their plain names too. */
export function addPlainNames(type: TypeInfo, ...names: string[]): void {
  forEach(names, (name) => defineValue(type.prototype, name, type.prototype[keyFor(name)]));
}

/** Adds a method of the type's own, and its twin on the representative, which takes the value last. */
export function defineOwnMethod<T>(
  type: TypeInfo,
  name: string,
  takes: readonly Check[],
  body: TypedDictionary<T>[string],
): void {
  const arity = takes.length;
  const method = toCurriedMethod(type, { name, takes }, body as Implementation);
  const valueLast = (...args: unknown[]) => callCurried(method, arity, concatArrays([args[arity]], args));
  defineValue(type.prototype, name, method);
  const curried = collectArguments(valueLast, arity + 1, []) as Function;
  defineValue(type.representative, name, setNameAndLength(name, 1, curried));
}

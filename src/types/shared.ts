// What the built-in types have in common.
import { eqClass } from '../classes/eq.js';
import { ordClass } from '../classes/ord.js';
import { showClass } from '../classes/show.js';
import type { Check } from '../core/checks.js';
import type { ClassSpec, Given } from '../core/class.js';
import { instance } from '../core/instance.js';
import { callCurried, gather, named, toMethod } from '../core/method.js';
import { keyFor, type Implementation, type TypeRecord } from '../core/records.js';
import { deepCompare } from '../data/ordering.js';
import { concatArrays, forEach } from '../realm/arrays.js';
import { define } from '../realm/define.js';
import { deepEquals } from '../structural/equals.js';
import { deepShow } from '../structural/show.js';

/** An instance of each class, from one table of all their methods. */
export function instances<T>(type: TypeRecord, specs: readonly ClassSpec[], given: Given<T>): void {
  forEach(specs, (spec) => instance(type, spec, given));
}

/** Eq, Ord and Show, as Haskell's `deriving` writes them. */
export const structuralInstances = (type: TypeRecord, compare = deepCompare): void =>
  instances(type, [eqClass, ordClass, showClass], { equals: deepEquals, show: deepShow, compare });

/** Puts methods of the type's instances under their plain names too. */
export function plainNames(type: TypeRecord, ...names: string[]): void {
  forEach(names, (name) => define(type.prototype, name, type.prototype[keyFor(name)]));
}

/** Adds a method of the type's own, and its twin on the representative, which takes the value last. */
export function ownMethod<T>(type: TypeRecord, name: string, takes: readonly Check[], body: Given<T>[string]): void {
  const arity = takes.length;
  const method = toMethod(type, { name, takes }, body as Implementation);
  const valueLast = (...args: unknown[]) => callCurried(method, arity, concatArrays([args[arity]], args));
  define(type.prototype, name, method);
  define(type.representative, name, named(name, 1, gather(valueLast, arity + 1, []) as Function));
}

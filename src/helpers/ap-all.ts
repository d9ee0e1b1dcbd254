import { applyClass } from '../classes/apply.js';
import { functorClass } from '../classes/functor.js';
import { aFunction } from '../core/checks.js';
import { dispatcher } from '../core/lookup.js';
import { curry } from '../core/method.js';
import { foldArray } from '../realm/arrays.js';
import type { ElementOf, Like, With } from '../typing/kind.js';

type Elements<Lists extends readonly unknown[]> = { [I in keyof Lists]: ElementOf<Lists[I]> };

type Accepts<Fns, Lists extends readonly unknown[]> = [ElementOf<Fns>] extends [(...args: Elements<Lists>) => unknown]
  ? unknown
  : never;

/** Calls each function on every combination of one argument from each list. The lists may be of any one Apply. */
export function apAll<Fns, Lists extends Like<Fns, unknown>[]>(
  fns: Fns & Accepts<Fns, Lists>,
  ...lists: Lists
): With<Fns, ElementOf<ElementOf<Fns>>, Lists[number]>;
export function apAll(fns: unknown, ...lists: unknown[]): unknown {
  const map = dispatcher(functorClass.methods.map, 'apAll');
  const ap = dispatcher(applyClass.methods.ap, 'apAll');
  const curried = map(fns, (f: unknown) => curry(aFunction(f, 'apAll') as () => unknown, lists.length));
  return foldArray(lists, curried, (partial, list) => ap(list, partial));
}

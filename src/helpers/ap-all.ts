import { ap } from '../classes/mapping/apply.js';
import { map } from '../classes/mapping/functor.js';
import { aFunction } from '../core/checks.js';
import { curry } from '../core/curried-method.js';
import { dispatcher } from '../core/lookup.js';
import { foldArray } from '../realm/arrays.js';
import type { ElementOf, Like, With } from '../type-level/kind.js';

type TakesAt<F, I> = F extends (...args: infer Args) => unknown
  ? (argument: I extends keyof Args ? Args[I] : number extends Args['length'] ? Args[number] : unknown) => void
  : never;

/** What every one of the functions `F` accepts at position `I`. */
type ArgumentAt<F, I> = TakesAt<F, I> extends (argument: infer A) => void ? A : never;

/** Each list as it is, or as it should be, so that an error falls on the list that is wrong. */
type Checked<Fns, Lists> = {
  [I in keyof Lists]: [Lists[I]] extends [Like<Fns, ArgumentAt<ElementOf<Fns>, I>>]
    ? Lists[I]
    : Like<Fns, ArgumentAt<ElementOf<Fns>, I>>;
};

type HasEnough<Fns, Lists extends unknown[]> = [ElementOf<Fns>] extends [
  (...args: { [I in keyof Lists]: never }) => unknown,
]
  ? unknown
  : 'functions that take one argument from each list';

/**
 * Calls each function on every combination of one argument from each list. In place of arrays, it also takes Maybes or
 * any other type with `ap`.
 */
export function apAll<Fns, Lists extends unknown[]>(
  fns: Fns & HasEnough<Fns, Lists>,
  ...lists: Checked<Fns, Lists>
): With<Fns, ElementOf<ElementOf<Fns>>, Lists[number]> {
  const curried = dispatcher(map, 'apAll')(fns, (f: unknown) => curry(aFunction(f, 'apAll'), lists.length));
  return foldArray(lists, curried, (partial, list) => dispatcher(ap, 'apAll')(list, partial)) as never;
}

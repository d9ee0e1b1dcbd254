import { aFunction } from '../core/checks.js';
import { defineClass, withInstances, type Given } from '../core/class.js';
import { fail } from '../core/errors.js';
import { dispatcher, viaAlias } from '../core/lookup.js';
import { positionIn, read, type Callback } from '../core/records.js';
import { foldArray, push } from '../realm/arrays.js';
import { membersOf } from '../realm/collections.js';
import type { Maybe } from '../data/maybe.js';
import type { ElementOf, Self, With } from '../typing/kind.js';
import type { Methods, Signature, SomeResult } from '../typing/signature.js';
import { OMIT, rebuildMap, rebuildRecord } from './shared/collections.js';
import { functorInstances } from './functor.js';

/** A record that has been filtered may lack any of its keys. */
type Filtered<T, Result> = [T] extends [{ readonly ' whole': unknown } | Iterable<unknown>] ? Result : Partial<Result>;

export interface Filtering extends Signature {
  readonly method: {
    <T, B extends ElementOf<T>>(this: T, test: (element: ElementOf<T>) => element is B): With<T, B>;
    <T>(this: T, test: (element: ElementOf<T>) => unknown): Self<T>;
  };
  readonly pure: (<T extends this['self'], B extends ElementOf<T>>(
    filterable: T,
    test: (element: ElementOf<T>) => element is B,
  ) => Filtered<T, With<T, B>>) &
    (<T extends this['self']>(filterable: T, test: (element: ElementOf<T>) => unknown) => Filtered<T, Self<T>>);
  readonly instance: (test: (element: ElementOf<this['self']>) => unknown) => this['self'];
}

export interface FilterMapping extends Signature {
  readonly method: <T, B>(this: T, toMaybe: (element: ElementOf<T>) => Maybe<B>) => With<T, B>;
  readonly pure: <T extends this['self'], B>(
    filterable: T,
    toMaybe: (element: ElementOf<T>) => Maybe<B>,
  ) => Filtered<T, With<T, B>>;
  readonly instance: (
    toMaybe: (element: ElementOf<this['self']>) => Maybe<SomeResult>,
  ) => With<this['self'], SomeResult>;
}

export interface FilterableSignatures {
  /** `filter :: f a ~> (a -> boolean) -> f a` Keeps the elements that pass the test. */
  filter: Filtering;
  /** `filterMap :: f a ~> (a -> Maybe b) -> f b` Keeps the value of each `Just` that the function gives. */
  filterMap: FilterMapping;
}

/** Containers that can leave elements out. The default `filterMap` needs Functor too. */
export interface Filterable extends Methods<FilterableSignatures> {}

/** The value of a Just, or `OMIT`. */
function contentOf(maybe: unknown): unknown {
  const position = positionIn('es-typeclasses/Maybe', maybe) ?? fail('filterMap', 'a Maybe from its function', maybe);
  return position ? read(maybe, 'value') : OMIT;
}

export const filterableClass = defineClass('Filterable', [], {
  filter: { takes: [aFunction], alias: 'filter' },
  filterMap: {
    takes: [aFunction],
    derive({ filter }, name) {
      const map = dispatcher(functorInstances, 'map', name);
      return (self, f) =>
        map(
          filter(map(self, f), (maybe: unknown) => contentOf(maybe) !== OMIT),
          contentOf,
        );
    },
  },
});

/** Both methods, from a `map` that leaves out each element for which it is given `OMIT`. */
const omitting = <T>(rebuild: (container: T, f: Callback) => unknown): Given<T> => ({
  filter: (container, test: Callback) => rebuild(container, (x) => (test(x) ? x : OMIT)),
  filterMap: (container, toMaybe: Callback) => rebuild(container, (x) => contentOf(toMaybe(x))),
});

const rebuildArray = (xs: readonly unknown[], f: Callback): unknown[] =>
  foldArray(xs, [] as unknown[], (kept, x) => {
    const value = f(x);
    return value === OMIT ? kept : push(kept, value);
  });

const rebuildSet = (set: Set<unknown>, f: Callback): object => new Set(rebuildArray(membersOf(set), f));

export const filterableForArray = /* @__PURE__ */ omitting(rebuildArray);

export const filterableInstances = /* @__PURE__ */ withInstances(filterableClass, {
  Array: filterableForArray,
  Object: /* @__PURE__ */ omitting(rebuildRecord),
  Map: /* @__PURE__ */ omitting(rebuildMap),
  Set: /* @__PURE__ */ omitting(rebuildSet),
  FantasyLand: { filter: /* @__PURE__ */ viaAlias('filter') },
});

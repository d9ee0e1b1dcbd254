import type { Maybe } from '../../constructors/maybe.js';
import { aFunction, AWAIT_FIRST, hasPassed } from '../../core/checks.js';
import { createMethod, defineClass, methodWithDefault, type MethodSpec } from '../../core/class.js';
import { fail } from '../../core/errors.js';
import { dispatcher } from '../../core/lookup.js';
import { isThenable } from '../../core/natives.js';
import { getProperty, variantIndexIn, type Callback, type Table } from '../../core/type-info.js';
import { forEach } from '../../realm/arrays.js';
import { entriesOf, keysOf, membersOf, setFrom } from '../../realm/collections.js';
import { $Map, mapSet } from '../../realm/intrinsics.js';
import { addProperty } from '../../realm/properties.js';
import { $TypeError } from '../../realm/reflect.js';
import type { ElementOf, Self, With } from '../../type-level/kind.js';
import type { Methods, Signature, SomeResult } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { map } from '../mapping/functor.js';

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
  /**
   * `filterMap :: f a ~> (a -> Maybe b) -> f b`
   * Calls a function that returns a Maybe on each element. Keeps the value of each `Just`, and drops each `Nothing`.
   */
  filterMap: FilterMapping;
}

/** Containers whose elements can be filtered. The default `filterMap` also needs Functor. */
export interface Filterable extends Methods<FilterableSignatures> {}

/** What a function gives to leave an element out. */
const OMIT = {};

function adviceOnResult(result: unknown): string {
  if (isThenable(result)) return 'Await the results first, and then call filterMap on those';
  if (typeof result === 'boolean') return 'For a test, use filter';
  return 'Return Just a value to keep it, or Nothing. To drop only null and undefined, wrap the result in fromNullable';
}

/** The value of a Just, or `OMIT`. */
function contentOf(maybe: unknown): unknown {
  const position = variantIndexIn('es-typeclasses/Maybe', maybe);
  if (position === undefined) fail('filterMap', 'a Maybe from its function', maybe, $TypeError, adviceOnResult(maybe));
  return position ? getProperty(maybe, 'value') : OMIT;
}

function rebuildArray(xs: readonly unknown[], f: Callback): unknown[] {
  const kept: unknown[] = [];
  for (let i = 0, { length } = xs; i < length; i++) {
    const value = f(xs[i]);
    if (value !== OMIT) kept[kept.length] = value;
  }
  return kept;
}

function rebuildRecord(record: Table, f: Callback): object {
  const result = {};
  forEach(keysOf(record), (key) => {
    const value = f(record[key]);
    if (value !== OMIT) addProperty(result, key, value);
  });
  return result;
}

function rebuildMap(entries: object, f: Callback): object {
  const result = new $Map();
  forEach(entriesOf(entries), (entry) => {
    const value = f(entry[1]);
    if (value !== OMIT) mapSet(result, entry[0], value);
  });
  return result;
}

const rebuildSet = (set: object, f: Callback): object => setFrom(rebuildArray(membersOf(set), f));

/** Each collection is rebuilt with what `choosing` makes of the method's function: an element's value, or `OMIT`. */
const omitting = (choosing: (f: Callback) => Callback): MethodSpec['forNatives'] => ({
  Array: (xs, f) => rebuildArray(xs, choosing(f)),
  Object: (record, f) => rebuildRecord(record, choosing(f)),
  Map: (entries, f) => rebuildMap(entries, choosing(f)),
  Set: (set, f) => rebuildSet(set, choosing(f)),
});

export const filter = /* @__PURE__ */ createMethod('Filterable', 'filter', {
  takes: [aFunction],
  alias: 'filter',
  forNatives: /* @__PURE__ */ omitting((test) => (x) => (hasPassed(test(x), 'filter', AWAIT_FIRST) ? x : OMIT)),
});

export const filterMap = /* @__PURE__ */ methodWithDefault('filterMap', [filter], {
  takes: [aFunction],
  forNatives: /* @__PURE__ */ omitting((toMaybe) => (x) => contentOf(toMaybe(x))),
  derive(own, name) {
    const mapped = dispatcher(map, name);
    return (self, f) =>
      mapped(
        own.filter(mapped(self, f), (maybe: unknown) => contentOf(maybe) !== OMIT),
        contentOf,
      );
  },
});

export const filterableClass = /* @__PURE__ */ defineClass('Filterable', [], [filter, filterMap]);

export const Filterable = /* @__PURE__ */ classObject<FilterableSignatures, Filterable>(filterableClass);

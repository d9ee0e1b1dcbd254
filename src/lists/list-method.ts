// A list function is defined once, as a method of arrays. Its function in /pure first lists its Foldable's elements.
import type { Check } from '../core/checks.js';
import type { Method, TypedImplementation } from '../core/class.js';
import { fail } from '../core/errors.js';
import { isFunction, isObject, keyFor, type Implementation } from '../core/type-info.js';
import { $TypeError } from '../realm/reflect.js';

export interface ListSpec {
  readonly takes: readonly Check[];
  /** How to do what an argument after the last was meant for. */
  readonly instead: string;
  /** Whether its argument is a second list, so that a third may follow by habit. */
  readonly takesList?: true;
  /** Whether it takes a Foldable that has a `foldl` of its own as it is, so that a long Enumeration is never held whole. */
  readonly streams?: true;
}

export interface ListMethod extends Method, ListSpec {}

export const FOR_SEVERAL_KEYS = 'For several keys, give one function that returns an array of them';

/** A comparator, a key or a list after the last argument would be ignored. The index that `map` and `reduce` add is. */
export function assertNotIgnored(extra: unknown, name: string, { instead, takesList }: Omit<ListSpec, 'takes'>): void {
  if (takesList ? isObject(extra) : isFunction(extra)) fail(name, 'no further argument', extra, $TypeError, instead);
}

export const listMethod = (
  name: string,
  spec: ListSpec,
  implementation: TypedImplementation<readonly unknown[]>,
): ListMethod => ({
  ...spec,
  className: 'Foldable',
  name,
  key: keyFor(name),
  forNatives: { Array: implementation as Implementation },
  checkExtra: (extra) => assertNotIgnored(extra, name, spec),
});

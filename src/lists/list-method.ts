// A list function is defined once, as a method of arrays. Its function in /pure first lists its Foldable's elements.
import type { Check } from '../core/checks.js';
import type { Method, TypedImplementation } from '../core/class.js';
import { fail } from '../core/errors.js';
import { isFunction, isObject, keyFor, type Implementation } from '../core/type-info.js';
import { isArray } from '../realm/intrinsics.js';
import { $TypeError } from '../realm/reflect.js';

/** What may not follow the last argument. */
export interface ExtraRules {
  /** How to do what an argument after the last was meant for. */
  readonly instead: string;
  /** Whether its argument is a second list, so that a third may follow by habit. */
  readonly takesList?: true;
  /** Whether its last argument may be a Number, so that the index which `map` passes could be taken for it. */
  readonly takesNumber?: true;
}

export interface ListSpec extends ExtraRules, Pick<Method, 'toMethod'> {
  readonly takes: readonly Check[];
  /**
   * Whether it goes through a Foldable by that value's own `foldl`, so that a long range is never copied into an array.
   */
  readonly streams?: true;
  /** What to tell someone who leaves out the last argument. */
  readonly adviceIfMissing?: string;
}

export interface ListMethod extends Method, Pick<ListSpec, 'streams' | 'adviceIfMissing'> {
  /** Whether it takes any number of arguments. Its one check gets them all in an array. */
  readonly isVariadic?: true;
}

export const FOR_SEVERAL_KEYS = 'For several keys, give one function that returns an array of them';

/**
 * Refuses an extra callback or list, which would be ignored. Allows the index that `map` and `reduce` pass. If their
 * array comes right after the last argument, then that argument is their index.
 */
export function checkExtraArgument(extra: unknown, name: string, rules: ExtraRules): void {
  const needs = 'no further argument';
  if (rules.takesList ? isObject(extra) : isFunction(extra)) fail(name, needs, extra, $TypeError, rules.instead);
  if (rules.takesNumber && isArray(extra))
    fail(name, needs, extra, $TypeError, `A callback gets an index too, so wrap it: (list) => ${name}(list, …)`);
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
  checkExtra: (extra) => checkExtraArgument(extra, name, spec),
});

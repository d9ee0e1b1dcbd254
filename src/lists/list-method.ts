// A list function is defined once, as a method of arrays. Its function in /pure first lists its Foldable's elements.
import type { Check } from '../core/checks.js';
import type { Method, TypedImplementation } from '../core/class.js';
import { keyFor, type Implementation } from '../core/type-info.js';

export interface ListMethod extends Method {
  /** Whether it takes a Foldable that has a `foldl` of its own as it is, so that a long Enumeration is never held whole. */
  readonly streams?: true;
}

export const listMethod = (
  name: string,
  takes: readonly Check[],
  implementation: TypedImplementation<readonly unknown[]>,
  streams?: true,
): ListMethod => ({
  className: 'Foldable',
  name,
  key: keyFor(name),
  takes,
  forNatives: { Array: implementation as Implementation },
  streams,
});

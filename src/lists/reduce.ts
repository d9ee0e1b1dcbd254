import { aFunction } from '../core/checks.js';
import { assertCount, throwIfRefused } from '../core/errors.js';
import type { ElementOf } from '../type-level/kind.js';
import { fold, streamOf } from './elements.js';
import { checkExtraArgument } from './list-method.js';
import type { AnyFoldable } from './signatures.js';

/** Like the `reduce` of arrays, for any container. The function gets the result so far and an element. */
export function reduce<T extends AnyFoldable, B>(foldable: T, f: (result: B, element: ElementOf<T>) => B, start: B): B;
export function reduce(foldable: unknown, f: unknown, start: unknown): unknown {
  assertCount('reduce', 3, arguments.length);
  checkExtraArgument(arguments[3], 'reduce', { instead: 'Apply it to the result', takesNumber: true });
  const step = aFunction(f, 'reduce');
  return throwIfRefused('reduce', fold(streamOf(foldable, 'reduce'), start, step));
}

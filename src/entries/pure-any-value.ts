// The functions of /pure that answer for any value, with or without an instance, and so are not generated.
import { assertCount, throwIfRefused } from '../core/errors.js';
import { deepEquals } from '../structural/equals.js';
import { deepShow } from '../structural/show.js';

/**
 * Tests whether two values are equal, by their contents. Values of different types are never equal.
 * @example
 * ```ts
 * import { equals } from 'es-typeclasses/pure';
 *
 * equals({ tags: new Set([1, 2]) }, { tags: new Set([2, 1]) }); // => true
 * ```
 */
export function equals(value: unknown, other: unknown): boolean {
  assertCount('equals', 2, arguments.length);
  return throwIfRefused('equals', deepEquals(value, other));
}

/** Tests whether two values differ. It is the opposite of `equals`. */
export function notEquals(value: unknown, other: unknown): boolean {
  assertCount('notEquals', 2, arguments.length);
  return !throwIfRefused('notEquals', deepEquals(value, other));
}

/** Returns the value as JavaScript source code. */
export function show(value: unknown): string {
  assertCount('show', 1, arguments.length);
  return throwIfRefused('show', deepShow(value));
}

// What other sorts take, and these would misread: a comparator in place of a key, and a direction after the keys.
import { fail } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import type { Callback } from '../core/type-info.js';
import { isArray, isFinite, toLowerCase } from '../realm/intrinsics.js';
import { $TypeError } from '../realm/reflect.js';

export function refuseComparator(key: Callback, name: string): never {
  const advice = 'Write (x) => x for (a, b) => a - b. To order the other way, use descending';
  return fail(name, 'keys of one parameter, and no comparator', key, $TypeError, advice);
}

/** A second parameter proves nothing, as `parseInt` has one. But `(a, b) => a - b` makes NaN of a finite Number. */
export function refusingComparator(key: Callback, name: string): Callback {
  if (key.length < 2) return key;
  return (element) => {
    const value = key(element);
    return value !== value && isFinite(element) ? refuseComparator(key, name) : value;
  };
}

function isDirection(value: unknown): boolean {
  if (typeof value !== 'string') return isArray(value) || isRecord(value);
  const text = toLowerCase(value);
  return text === 'asc' || text === 'desc';
}

/** Refuses `'desc'`, `['asc', 'desc']` and `{ order: 'desc' }`. */
export function assertNoDirection(value: unknown, name: string, advice: string): void {
  if (isDirection(value)) fail(name, 'no direction or options', value, $TypeError, advice);
}

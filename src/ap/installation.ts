import type { Change } from '../realm/changes.js';
import { getOwnPropertyDescriptor } from '../realm/reflect.js';
import type { Ap } from './ap-type.js';
import { GUARD_KEY, ramdaGuard } from './ramda-guard.js';

/** What is still to be defined for `ap` to be in place. */
export function apChanges(ap: Ap): Change[] {
  const label = 'Array.prototype';
  const { prototype } = Array;
  // Hermes has no `with`, and so no such list.
  const unscopables = prototype[Symbol.unscopables] as { ap?: boolean } | undefined;
  const current = getOwnPropertyDescriptor(prototype, 'ap');
  const changes: Change[] = [];
  if (current?.value !== ap || current.enumerable) changes.push([label, prototype, 'ap', ap]);
  if (!(GUARD_KEY in prototype)) changes.push([label, prototype, GUARD_KEY, ramdaGuard]);
  if (unscopables && !unscopables.ap) changes.push([`${label}[Symbol.unscopables]`, unscopables, 'ap', true, true]);
  return changes;
}

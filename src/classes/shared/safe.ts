// The safe twin that follows from a method.
import type { MethodSpec } from '../../core/class.js';
import { toSafe } from '../../data/maybe.js';

export const safeName = (name: string): string => `safe${name[0].toUpperCase()}${name.slice(1)}`;

/** A method that may end in a RangeError, and its safe twin. */
export const partial = (name: string, spec: MethodSpec): Record<string, MethodSpec> => ({
  [name]: spec,
  [safeName(name)]: { ...spec, derive: (own) => toSafe(own[name]) },
});

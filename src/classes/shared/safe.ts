// The safe twin that follows from a method.
import { derived, type Method, type MethodSpec } from '../../core/class.js';
import { Just, Nothing, toSafe, type Maybe } from '../../data/maybe.js';
import { isFinite } from '../../realm/intrinsics.js';

/** Gives `Nothing` where the original ends in a RangeError. */
export const safe = (name: string, original: Method, given?: MethodSpec['given']): Method =>
  derived(name, [original], {
    takes: original.takes,
    constant: original.constant,
    given,
    derive: (own) => toSafe(own[original.name]),
  });

export const ifFinite = (x: number): Maybe<number> => (isFinite(x) ? Just(x) : Nothing);

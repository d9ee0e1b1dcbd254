// The safe twin that follows from a method.
import { Just, Nothing, toSafe, type Maybe } from '../../constructors/maybe.js';
import { methodWithDefault, type Method, type MethodSpec } from '../../core/class.js';
import { isFinite } from '../../realm/intrinsics.js';

/** Gives `Nothing` where the original ends in a RangeError. */
export const safeMethod = (name: string, original: Method, forNatives?: MethodSpec['forNatives']): Method =>
  methodWithDefault(name, [original], {
    takes: original.takes,
    constant: original.constant,
    forNatives,
    derive: (own) => toSafe(own[original.name]),
  });

export const ifFinite = (x: number): Maybe<number> => (isFinite(x) ? Just(x) : Nothing);

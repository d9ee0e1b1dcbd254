// ChainRec as a type that gets aliases needs it. It is apart so that a native, which gets none, does not need Either.
import { aFunction } from '../core/checks.js';
import type { ClassSpec } from '../core/class.js';
import type { Callback } from '../core/records.js';
import { Left, Right } from '../data/either.js';
import { chainRecClass as bare } from './chain-rec.js';

/** Fantasy Land and Static Land hand the step two functions with which to make its answer. */
function fromAlias(step: unknown): Callback {
  const f: Function = aFunction(step, 'chainRec');
  return (seed) => f(Left, Right, seed);
}

export const chainRecClass: ClassSpec = { ...bare, methods: { chainRec: { ...bare.methods.chainRec, fromAlias } } };

// The least and the greatest element. These give a Maybe, which the other folds do without.
import { Just, Nothing, type Maybe } from '../constructors/maybe.js';
import { throwIfRefused } from '../core/errors.js';
import { compareSign, scalarSign } from '../structural/compare.js';
import type { ElementOf } from '../type-level/kind.js';
import { fold, type AnyFoldable } from './folds.js';

const NONE = {};

function extreme(foldable: unknown, isKept: (sign: number) => boolean, caller: string): Maybe<unknown> {
  const pick = (best: unknown, x: unknown) =>
    best !== NONE && isKept(scalarSign(best, x) ?? throwIfRefused(caller, compareSign(best, x))) ? best : x;
  const found = fold(foldable, pick, NONE, caller);
  return found === NONE ? Nothing : Just(found);
}

/** `Just` the least element, or `Nothing` if there is none. Of equals, it is the first. */
export function minimum<T extends AnyFoldable>(foldable: T): Maybe<ElementOf<T>>;
export function minimum(foldable: unknown): unknown {
  return extreme(foldable, (sign) => sign <= 0, 'minimum');
}

/** `Just` the greatest element, or `Nothing` if there is none. Of equals, it is the last. */
export function maximum<T extends AnyFoldable>(foldable: T): Maybe<ElementOf<T>>;
export function maximum(foldable: unknown): unknown {
  return extreme(foldable, (sign) => sign > 0, 'maximum');
}

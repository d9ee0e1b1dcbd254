import { createMethod, defineClass } from '../../core/class.js';
import { concatArrays } from '../../realm/arrays.js';
import { forEachEntry, forEachMember } from '../../realm/collections.js';
import { $Map, $Set, isArray, mapHas, mapSet, setAdd } from '../../realm/intrinsics.js';
import type { Binary, Methods } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { flippedMethod, OPERAND, refusingThird } from '../shared/method-helpers.js';

export interface SemigroupSignatures {
  /** `append :: a ~> a -> a` Returns the receiver followed by the argument. */
  append: Binary;
  /** `appendTo :: a ~> a -> a` Returns the argument followed by the receiver. */
  appendTo: Binary;
}

/** Types whose values can be joined with `append`. */
export interface Semigroup extends Methods<SemigroupSignatures> {}

/** Where both have a key, the left value wins, as in Haskell's Data.Map. `groupOn` keeps them all. */
function appendMaps(left: object, right: object): object {
  const result = new $Map();
  function add(value: unknown, key: unknown): void {
    if (!mapHas(result, key)) mapSet(result, key, value);
  }
  forEachEntry(left, add);
  forEachEntry(right, add);
  return result;
}

function appendSets(left: object, right: object): object {
  const result = new $Set();
  const add = (member: unknown) => setAdd(result, member);
  forEachMember(left, add);
  forEachMember(right, add);
  return result;
}

/** `append` for callers that never pass a third operand. */
export const appendTwo = /* @__PURE__ */ createMethod('Semigroup', 'append', {
  takes: OPERAND,
  alias: 'concat',
  forNatives: {
    Array: concatArrays,
    String: (a: string, b: string) => a + b,
    Map: appendMaps,
    Set: appendSets,
  },
});

export const append = /* @__PURE__ */ refusingThird(appendTwo, isArray);

export const appendTo = /* @__PURE__ */ refusingThird(/* @__PURE__ */ flippedMethod('appendTo', appendTwo), isArray);

export const semigroupClass = /* @__PURE__ */ defineClass('Semigroup', [], [append, appendTo]);

export const Semigroup = /* @__PURE__ */ classObject<SemigroupSignatures, Semigroup>(semigroupClass);

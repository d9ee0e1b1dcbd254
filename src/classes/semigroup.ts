import { sameType } from '../core/checks.js';
import { defineClass, withInstances, type Givens } from '../core/class.js';
import { viaAlias } from '../core/lookup.js';
import { concatArrays } from '../realm/arrays.js';
import { entriesOf, membersOf } from '../realm/collections.js';
import type { Binary, Methods } from '../typing/signature.js';
import { flipped } from './shared/shapes.js';

export interface SemigroupSignatures {
  /** `append :: a ~> a -> a` The receiver followed by the argument. */
  append: Binary;
  /** `appendTo :: a ~> a -> a` The argument followed by the receiver. */
  appendTo: Binary;
}

/** Types whose values can be appended. */
export interface Semigroup extends Methods<SemigroupSignatures> {}

export const semigroupClass = /* @__PURE__ */ defineClass('Semigroup', [], {
  append: { takes: [sameType], alias: 'concat' },
  appendTo: /* @__PURE__ */ flipped('append'),
});

/** Where both have a key, the left value wins, as in Haskell's Data.Map. A key keeps the place where it came first. */
const appendMaps = (left: object, right: object) => new Map([left, right, left].flatMap(entriesOf));

export const semigroupGiven: Givens = {
  Array: { append: concatArrays },
  String: { append: (a: string, b: string) => a + b },
  Map: { append: appendMaps },
  Set: { append: (left, right) => new Set([...membersOf(left), ...membersOf(right)]) },
  FantasyLand: { append: /* @__PURE__ */ viaAlias('concat') },
};

export const semigroupInstances = /* @__PURE__ */ withInstances(semigroupClass, semigroupGiven);

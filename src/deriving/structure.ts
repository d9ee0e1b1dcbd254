// Eq, Ord and Show: by constructor and then by field or, for an ordinary class, by own enumerable keys.
import { structuralEq } from '../classes/eq.js';
import { structuralOrd } from '../classes/ord.js';
import { structuralShow } from '../classes/show.js';
import { read } from '../core/records.js';
import { keysOf } from '../realm/collections.js';
import { derivedCompare } from '../data/ordering.js';
import type { Deriver } from '../instances/deriver.js';

export const deriveEq: Deriver = () => ({ given: structuralEq });

export const deriveShow: Deriver = () => ({ given: structuralShow });

const sortedEntries = (object: object): unknown[] =>
  keysOf(object)
    .map((key) => [String(key), read(object, key)] as const)
    .sort(([a], [b]) => (a < b ? -1 : +(a > b)));

/** In the order that the constructor sets the keys. Where two values differ in that, by the keys' names. */
function partsToCompare(a: object, b: object): [unknown[], unknown[]] {
  const keys = keysOf(a);
  const otherKeys = keysOf(b);
  return keys.length === otherKeys.length && keys.every((key, index) => key === otherKeys[index])
    ? [keys.map((key) => read(a, key)), keys.map((key) => read(b, key))]
    : [sortedEntries(a), sortedEntries(b)];
}

export const deriveOrd: Deriver = (type) => ({
  given: type.constructors ? structuralOrd : { compare: derivedCompare(partsToCompare) },
});

// Keys that order the other way.
import { aFunction } from '../core/checks.js';
import { _compare_ } from '../core/keys.generated.js';
import { DERIVED, emptyRecord, VARIANT } from '../core/records.js';
import { define } from '../realm/define.js';
import type { Derived } from '../structural/compare.js';
import { DESCENDING, type Reversed } from './sorts.js';

class Descending implements Reversed {
  constructor(readonly key: unknown) {}
}

const swapped: Derived = (a, b) => [[(b as Reversed).key], [(a as Reversed).key]];

// As much of a type as `compareSign` reads, so such a key keeps its direction inside an array of keys too.
const name = 'a descending key';
const type = { ...emptyRecord(name), id: DESCENDING, implementations: { [_compare_]: { [DERIVED]: swapped } } };
define(Descending.prototype, VARIANT, { type, name, index: 0, fields: [] });

/** A key for `sortOn` and `comparing` that orders the other way. Equal elements still keep their order. */
export function descending<A>(key: (element: A) => unknown): (element: A) => unknown {
  aFunction(key, 'descending');
  return (element) => new Descending(key(element));
}

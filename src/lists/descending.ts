// Keys that order the other way.
import { aFunction } from '../core/checks.js';
import { _compare_ } from '../core/keys.generated.js';
import { DERIVED, isMissing, ordinaryClassVariant, VARIANT } from '../core/type-info.js';
import { assign } from '../realm/intrinsics.js';
import { defineValue } from '../realm/properties.js';
import { compareSign, type DerivedOrder } from '../structural/compare.js';
import { DESCENDING, type Reversed } from './key-columns.js';
import { checkExtraArgument } from './list-method.js';
import { refusingComparator } from './sort-habits.js';

class Descending implements Reversed {
  constructor(readonly key: unknown) {}
}

const swapped: DerivedOrder = (a, b) => [[(b as Reversed).key], [(a as Reversed).key]];

// It has a derived Ord, so such a key keeps its direction inside an array of keys too.
const variant = ordinaryClassVariant(Descending, 'a descending key', DESCENDING);
variant.type.implementations[_compare_] = assign((a: unknown, b: unknown) => compareSign(a, b), { [DERIVED]: swapped });
defineValue(Descending.prototype, VARIANT, variant);

/**
 * Reverses a key function, for `sortOn`, `minimumOn`, `maximumOn` and `comparing`. Equal elements still keep their
 * order, and a missing key still comes last.
 */
export function descending<A>(key: (element: A) => unknown): (element: A) => unknown {
  const keyOf = refusingComparator(aFunction(key, 'descending'), 'descending');
  checkExtraArgument(arguments[1], 'descending', { instead: 'Wrap each key in a descending of its own' });
  return (element) => {
    const value = keyOf(element);
    return isMissing(value) ? value : new Descending(value);
  };
}

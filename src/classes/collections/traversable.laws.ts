import { defineType, makeWithValue } from '../../constructors/data-type.js';
import { Just, maybeType } from '../../constructors/maybe.js';
import type { TypedDictionary } from '../../core/class.js';
import { defineInstance } from '../../core/instance.js';
import { applyClass } from '../mapping/apply.js';
import { functorClass } from '../mapping/functor.js';
import { pointedClass } from '../mapping/pointed.js';
import type { Laws, Untyped } from '../shared/law.js';

const MAYBE = maybeType.representative;

/** An Applicative of boxes, from what its methods do to their contents. A written instance needs true values of it. */
function boxed(name: string, { pure, map, ap }: Record<string, (...args: Untyped[]) => unknown>) {
  const type = defineType(name, [[name, ['value'], makeWithValue]], false);
  const box = type.variants[0].make;
  const methods: TypedDictionary<Untyped> = {
    pure: (_, x) => box(pure(x)),
    map: ({ value }, f) => box(map(value, f)),
    ap: ({ value }, fs: Untyped) => box(ap(value, fs.value)),
  };
  for (const spec of [functorClass, pointedClass, applyClass]) defineInstance(type, spec, methods);
  return { representative: type.representative, box };
}

export const traversableLaws: Laws = {
  identity: {
    states: 'traverse(a, F, x => pure(F, x)) = pure(F, a)',
    over: ['value'],
    holds: ({ sameInside, traverse }, a) => sameInside(traverse(a, MAYBE, Just), Just(a), 1),
  },
  naturality: {
    states: 't(traverse(a, F, f)) = traverse(a, G, x => t(f(x))), where t takes F to G and respects pure and ap',
    over: ['value', 'toMaybe'],
    holds: ({ sameInside, toArray, traverse }, a, f) =>
      sameInside(
        toArray(traverse(a, MAYBE, f)),
        traverse(a, Array, (x) => toArray(f(x))),
        1,
      ),
  },
  composition: {
    states: 'two traversals in turn are one traversal with the two Applicatives composed',
    over: ['value', 'toMaybe', 'toArray'],
    holds: ({ ap, map, sameInside, traverse }, a, f, g) => {
      const { representative, box } = boxed('Composed', {
        pure: (x) => Just([x]),
        map: (nested, h) => map(nested, (inner) => map(inner, h)),
        ap: (nested, hs) =>
          ap(
            nested,
            map(hs, (h) => (inner: Untyped) => ap(inner, h)),
          ),
      });
      const inTurn = map(traverse(a, MAYBE, f), (inner) => traverse(inner, Array, g));
      return sameInside(traverse(a, representative, (x) => box(map(f(x), g))).value, inTurn, 2);
    },
  },
  order: {
    states: 'traverse meets the elements of toArray(a), in that order',
    needs: ['Foldable'],
    over: ['value'],
    holds: ({ alike, toArray, traverse }, a) => {
      const { representative, box } = boxed('Listing', {
        pure: () => [],
        map: (xs) => xs,
        ap: (later, earlier) => [...earlier, ...later],
      });
      return alike(traverse(a, representative, (x) => box([x])).value, toArray(a));
    },
  },
};

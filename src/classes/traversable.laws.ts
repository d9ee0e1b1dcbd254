import { Just, maybeType } from '../results/maybe.js';
import type { Laws, Untyped } from './law.js';

const MAYBE = maybeType.representative;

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
      const Composed = {
        of: (x: unknown) => Just([x]),
        map: (h: Untyped, nested: Untyped) => map(nested, (inner) => map(inner, h)),
        ap: (hs: Untyped, nested: Untyped) =>
          ap(
            nested,
            map(hs, (h) => (inner: Untyped) => ap(inner, h)),
          ),
      };
      const inTurn = map(traverse(a, MAYBE, f), (inner) => traverse(inner, Array, g));
      return sameInside(
        traverse(a, Composed, (x) => map(f(x), g)),
        inTurn,
        2,
      );
    },
  },
  order: {
    states: 'traverse meets the elements of toArray(a), in that order',
    needs: ['Foldable'],
    over: ['value'],
    holds: ({ alike, toArray, traverse }, a) => {
      const Listing = {
        of: () => [],
        map: (_: unknown, xs: unknown[]) => xs,
        ap: (xs: unknown[], ys: unknown[]) => [...xs, ...ys],
      };
      return alike(
        traverse(a, Listing, (x) => [x]),
        toArray(a),
      );
    },
  },
};

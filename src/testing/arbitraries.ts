// The fast-check arbitrary for each thing that a law can take.
import * as fc from 'fast-check';
import type { LawArgument, LawTools } from '../classes/shared/law.js';
import { Just, Nothing } from '../constructors/maybe.js';
import { functionsTo } from './random-functions.js';

export type Values = fc.Arbitrary<unknown> | ((elements: fc.Arbitrary<never>) => fc.Arbitrary<unknown>);

export function arbitrariesFor(
  values: Values,
  { map, isSameArgument }: LawTools,
): Record<LawArgument, () => fc.Arbitrary<unknown>> {
  const func = (results: fc.Arbitrary<unknown>) => functionsTo(results, isSameArgument);
  // Strings are Eq, Ord, Show and Monoid, which is all that a container's instances ask of its elements.
  const element = fc.constantFrom('', 'a', 'b', 'c', 'ab', 'ba');
  const holding = (elements: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> =>
    typeof values === 'function'
      ? values(elements as fc.Arbitrary<never>)
      : fc.tuple(values, func(elements)).map(([value, pick]) => map(value!, pick!));
  const value = typeof values === 'function' ? holding(element) : values;
  return {
    value: () => value,
    values: () => fc.array(value, { minLength: 1, maxLength: 8 }),
    element: () => element,
    function: () => func(element),
    functions: () => holding(func(element)),
    toValue: () => func(value),
    toMaybe: () => func(fc.oneof(fc.constant(Nothing), element.map(Just), element.map(Just), element.map(Just))),
    // Mostly one result, as each element with two doubles the work of a traversal.
    toArray: () => func(fc.oneof({ weight: 9, arbitrary: fc.tuple(element) }, fc.array(element, { maxLength: 2 }))),
    test: () => func(fc.boolean()),
    whole: () => fc.bigInt({ min: -2n, max: 9n }),
  };
}

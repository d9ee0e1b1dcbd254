// Random functions for the laws. Those of fast-check tell their arguments apart by text, which neither sees a private
// field nor respects an Eq, and they leave a symbol on whatever is mapped from them.
import * as fc from 'fast-check';
import { dataVariantOf } from '../core/type-info.js';
import { lenientShow } from '../structural/show.js';

/** Each of the first so many different arguments can have a result of its own. */
const MOST_RESULTS = 6;

/** Functions that give one result for arguments that are `alike`. Each writes itself as the calls that it got. */
export const functionsTo = (
  results: fc.Arbitrary<unknown>,
  alike: (a: unknown, b: unknown) => boolean,
): fc.Arbitrary<unknown> =>
  fc.array(results, { minLength: 1, maxLength: MOST_RESULTS }).map((table) => {
    const seen: unknown[] = [];
    const resultAt = (index: number) => table[index % table.length];
    function f(argument: unknown): unknown {
      const index = seen.findIndex((earlier) => alike(earlier, argument));
      return resultAt(index < 0 ? seen.push(argument) - 1 : index);
    }
    const calls = () =>
      seen.map((argument, index) => `${formatArgument(argument)} => ${formatArgument(resultAt(index))}`);
    return Object.assign(f, { toString: () => `<function: ${calls().join(', ')}>`, '@@show': () => `${f}` });
  });

/** A part of a counterexample. */
export const formatArgument = (value: unknown): string =>
  dataVariantOf(value) ? lenientShow(value) : fc.stringify(value).replace(/\s+/g, ' ');

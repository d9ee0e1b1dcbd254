// The grammar of the steps that the package's own Enumerations write. A user's function is code, and is not read.
import { enumFrom, enumFromThen } from '../classes/counting/enum.js';
import { Enumeration, lengthOf, linearStep } from '../constructors/enumeration.js';
import type { Maybe } from '../constructors/maybe.js';
import { dispatcher } from '../core/lookup.js';
import type { Callback } from '../core/type-info.js';
import { choice, seq } from './combinators.js';
import type { Parser } from './parser.js';
import { bigint, buildOrFail, inParentheses, listOf, punctuation } from './syntax.js';

/** A step, and the range that it takes an element from, if it does. */
interface Step {
  readonly run: Callback;
  readonly range?: Enumeration<unknown>;
}

/** Stands for the last index of an Enumeration that has no end. It is past the end of each of the ranges. */
const beyond = (steps: readonly Step[]): bigint =>
  steps.reduce((most, { range }) => most * ((range && lengthOf(range)) || 1n), 1n << 64n);

/** Each step takes a BigInt, and moves one way. So if the steps run at both ends, they run at every index between. */
function canRun(steps: readonly Step[], index: bigint, isReal: boolean): boolean {
  let input: unknown = index;
  return steps.every(({ run, range }, position) => {
    if (typeof input !== 'bigint' || (range && (input < 0n || input >= (lengthOf(range) ?? Infinity)))) return false;
    if (isReal || position < steps.length - 1) input = run(input);
    return true;
  });
}

function enumerationOf(end: Maybe<bigint>, steps: readonly Step[]): unknown {
  const enumeration = Enumeration(end)(steps.map(({ run }) => run));
  const length = lengthOf(enumeration);
  const runs =
    length === 0n || (canRun(steps, 0n, true) && canRun(steps, (length ?? beyond(steps)) - 1n, length !== undefined));
  return runs ? enumeration : undefined;
}

/** What follows the name of the constructor. */
export function enumerationSyntax(value: Parser<unknown>): Parser<unknown> {
  const from = punctuation('[_enumFrom_]()').map(() => []);
  const fromThen = seq(punctuation('[_enumFromThen_]'), inParentheses(value)).map(([, next]) => [next]);
  const fromRange = buildOrFail(
    seq(inParentheses(value), choice(from, fromThen), punctuation('[_at_](i)')),
    'a range',
    ([first, rest]): Step => {
      const range = dispatcher(rest.length ? enumFromThen : enumFrom)(first, rest[0]) as Enumeration<unknown>;
      return { run: range.mapping[0] as Callback, range };
    },
  ) as Parser<Step>;
  const linear = seq(bigint(), punctuation('+'), punctuation('i'), punctuation('*'), bigint()).map((parts): Step => ({
    run: linearStep(parts[0], parts[4]) as Callback,
  }));
  const step = seq(punctuation('i'), punctuation('=>'), choice(linear, fromRange)).map((parts) => parts[2]);
  return buildOrFail(
    seq(inParentheses(value), inParentheses(listOf('[', step, ']'))),
    'an Enumeration whose steps can run',
    ([end, steps]) => enumerationOf(end as Maybe<bigint>, steps),
  );
}

// What the laws of one type work with: the methods, and the ways to compare results.
import type { Kit } from '../classes/shared/law.js';
import { constantDispatcher } from '../core/constants.js';
import { settle } from '../core/errors.js';
import { dispatcher } from '../core/lookup.js';
import { originOf } from '../instances/represented.js';
import { fraction } from '../numeric/ratio.js';
import { read } from '../parser/read.js';
import { deepEquals } from '../structural/equals.js';
import { LAWFUL_CLASSES } from './laws.generated.js';

export type Equality = (a: never, b: never) => unknown;

/** These call an instance itself, where `/pure` would take a value to equal itself without asking. */
const methods = Object.fromEntries(
  LAWFUL_CLASSES.flatMap(({ instances }) =>
    Object.values(instances.spec.methods).map(({ name, constant }) => [
      name,
      (constant ? constantDispatcher : dispatcher)(instances, name),
    ]),
  ),
) as object as Kit;

export const hasClass = (representative: unknown, className: string): boolean =>
  LAWFUL_CLASSES.some(({ instances }) => instances.spec.name === className && originOf(representative, instances));

/** Within a part in a billion, by the type's own arithmetic. */
function isClose(a: {}, b: {}): boolean {
  const { abs, fromBigInt, fromRational, lte, max, minus, times } = methods;
  const tolerance = times(fromRational(a, fraction(1n, 10n ** 9n)), max(abs(b), fromBigInt(a, 1n)));
  return !!lte(abs(minus(a, b)), tolerance);
}

export function kitFor(representative: object, equality: Equality = methods.equals): Kit {
  const has = (className: string) => hasClass(representative, className);
  const same = (a: unknown, b: unknown) => !!equality(a as never, b as never);
  const rounds = ['Floating', 'Fractional', 'Num', 'Ord'].every(has);
  function sameInside(a: unknown, b: unknown, depth: number): boolean {
    if (!depth) return same(a, b);
    const [mine, theirs]: readonly (readonly unknown[])[] = [methods.toArray(a!), methods.toArray(b!)];
    return mine.length === theirs.length && mine.every((part, i) => sameInside(part, theirs[i], depth - 1));
  }
  return {
    ...methods,
    has,
    same,
    sameInside,
    alike: (a, b) => settle('equals', deepEquals(a, b)),
    near: (a, b) => same(a, b) || (rounds && isClose(a!, b!)),
    readsBack: (a) =>
      read(`${methods.show(a!)}`, representative).either(
        () => false,
        (value) => same(value, a),
      ),
  };
}

// What the laws of one type work with: the methods, and the ways to compare results.
import type { LawTools } from '../classes/shared/law.js';
import { constantDispatcher } from '../core/constants.js';
import { throwIfRefused } from '../core/errors.js';
import { dispatcher } from '../core/lookup.js';
import { isThenable } from '../core/natives.js';
import { isFunction, isObject } from '../core/type-info.js';
import { fraction } from '../numeric/ratio.js';
import { read } from '../parser/read.js';
import { deepEquals } from '../structural/equals.js';
import { nativeOf } from '../structural/native-contents.js';
import { nativeOfBuiltInClass } from '../user-instances/built-in-classes.js';
import { strengthOf, typeRepresentedBy } from '../user-instances/find-type.js';
import { LAWFUL_CLASSES } from './lawful-classes.js';
import { formatArgument } from './random-functions.js';

export type Equality = (a: never, b: never) => unknown;

/** These call an instance itself, where `/pure` would take a value to equal itself without asking. */
const methods = Object.fromEntries(
  LAWFUL_CLASSES.flatMap(({ spec }) =>
    Object.values(spec.methods).map((method) => [
      method.name,
      (method.constant ? constantDispatcher : dispatcher)(method),
    ]),
  ),
) as object as LawTools;

export const hasClass = (representative: unknown, className: string): boolean =>
  LAWFUL_CLASSES.some(({ spec }) => spec.name === className && strengthOf(representative, spec));

/** Within a part in a billion, by the type's own arithmetic. */
function isClose(a: {}, b: {}): boolean {
  const { abs, fromBigInt, fromRational, lte, max, minus, times } = methods;
  const tolerance = times(fromRational(a, fraction(1n, 10n ** 9n)), max(abs(b), fromBigInt(a, 1n)));
  return !!lte(abs(minus(a, b)), tolerance);
}

/** A fault in how `checkLaws` is used, which is no broken law. */
export class Misuse {
  constructor(readonly error: TypeError) {}
}

/** A Promise is truthy, and would pass every law. */
export function notPromise<A>(answer: A, from: string): A {
  if (!isThenable(answer)) return answer;
  // Nothing else would listen to it.
  answer.then(undefined, () => {});
  throw new Misuse(new TypeError(`checkLaws needs ${from} that gives a boolean, got a Promise`));
}

export function toolsFor(representative: object, equality: Equality = methods.equals): LawTools {
  const has = (className: string) => hasClass(representative, className);
  const same = (a: unknown, b: unknown) => !!notPromise(equality(a as never, b as never), 'an equals');
  const isOfType = (value: unknown) =>
    typeRepresentedBy(representative)?.has(value) ?? nativeOf(value) === nativeOfBuiltInClass(representative);
  function isSameArgument(a: unknown, b: unknown): boolean {
    // An element may be of the type that is being checked, as a String is, and `equals` is given no element.
    if (isObject(a) && isOfType(a) && isOfType(b)) return a === b || same(a, b);
    const verdict = isFunction(a) && isFunction(b) ? undefined : deepEquals(a, b);
    return typeof verdict === 'boolean' ? verdict : formatArgument(a) === formatArgument(b);
  }
  const rounds = ['Floating', 'Fractional', 'Num', 'Ord'].every(has);
  function sameInside(a: unknown, b: unknown, depth: number): boolean {
    if (!depth) return same(a, b);
    const [mine, theirs]: readonly (readonly unknown[])[] = [methods.toArray(a!), methods.toArray(b!)];
    return mine.length === theirs.length && mine.every((part, i) => sameInside(part, theirs[i], depth - 1));
  }
  return {
    ...methods,
    equals: (a, b) => notPromise(methods.equals(a, b), 'an equals'),
    isSameArgument,
    has,
    same,
    sameInside,
    alike: (a, b) => throwIfRefused('equals', deepEquals(a, b)),
    near: (a, b) => same(a, b) || (rounds && isClose(a!, b!)),
    readsBack: (a) =>
      read(`${methods.show(a!)}`, representative).either(
        () => false,
        (value) => same(value, a),
      ),
  };
}

// Enumerations of BigInts. No method needs these, so they are apart from the instances, and a bundler can drop them.
import { checkMapping, countSteps, Enumeration, enumerationType, linearStep } from '../constructors/enumeration.js';
import type { EnumerationKind, TakesMapping } from '../constructors/enumeration.js';
import { aBigInt } from '../core/checks.js';
import { curry, defineMethods, setNameAndLength } from '../core/curried-method.js';
import type { Callback } from '../core/type-info.js';
import { concatArrays } from '../realm/arrays.js';
import type { TypeModule } from '../type-level/representative.js';
import './enumeration-instances.js';

export interface EnumerationTR extends TypeModule<EnumerationKind> {
  readonly Enumeration: typeof Enumeration;
  take(count: bigint | number): <A>(enumeration: Enumeration<A>) => Enumeration<A>;
  drop(count: bigint | number): <A>(enumeration: Enumeration<A>) => Enumeration<A>;
  readonly From: (first: bigint) => TakesMapping;
  readonly FromThen: (first: bigint) => (next: bigint) => TakesMapping;
  readonly FromTo: (first: bigint) => (last: bigint) => TakesMapping;
  readonly FromThenTo: (first: bigint) => (next: bigint) => (last: bigint) => TakesMapping;
}

function rangeConstructor(name: string, hasNext: boolean, hasLast: boolean): Function {
  const count = 1 + +hasNext + +hasLast;
  const make = (...args: unknown[]) => {
    const first = aBigInt(args[0], name);
    const step = hasNext ? aBigInt(args[1], name) - first : 1n;
    const end = countSteps(first, step, hasLast ? aBigInt(args[count - 1], name) : undefined);
    return Enumeration(end)(concatArrays([linearStep(first, step)], checkMapping(args[count], name)) as Callback[]);
  };
  return setNameAndLength(name, 1, curry(make, count + 1) as Function);
}

defineMethods(enumerationType.representative, {
  From: rangeConstructor('From', false, false),
  FromThen: rangeConstructor('FromThen', true, false),
  FromTo: rangeConstructor('FromTo', false, true),
  FromThenTo: rangeConstructor('FromThenTo', true, true),
});

/** Stands for the type Enumeration, where a function must be told a type. */
export const EnumerationTR = enumerationType.representative as EnumerationTR;

/** Makes an endless range of the BigInts from `first` up. It then takes a list of functions to pass each through. */
export const From = EnumerationTR.From;

/**
 * Makes an endless range of the BigInts `first`, `next` and so on. It then takes a list of functions to pass each
 * through.
 */
export const FromThen = EnumerationTR.FromThen;

/** Makes a range of the BigInts from `first` to `last`. It then takes a list of functions to pass each through. */
export const FromTo = EnumerationTR.FromTo;

/**
 * Makes a range of the BigInts `first`, `next` and so on as far as `last`. It then takes a list of functions to pass
 * each through.
 */
export const FromThenTo = EnumerationTR.FromThenTo;

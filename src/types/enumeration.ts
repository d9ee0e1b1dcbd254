import { indexedClass, outside, type Indexed } from '../classes/indexed.js';
import { showClass, type Show } from '../classes/show.js';
import { aBigInt } from '../core/checks.js';
import { outOfRange } from '../core/errors.js';
import { instance } from '../core/instance.js';
import { curry, defineMethods, named } from '../core/method.js';
import { read } from '../core/records.js';
import { checkMapping, countSteps, Enumeration, enumerationType, SOURCE, withSource } from '../data/enumeration.js';
import type { EnumerationKind, TakesMapping } from '../data/enumeration.js';
import { isJust } from '../data/maybe.js';
import { concatArrays, foldArray } from '../realm/arrays.js';
import { functionSource } from '../realm/intrinsics.js';
import { deepShow } from '../structural/show.js';
import type { TypeModule } from '../typing/representative.js';
import type { Callback } from './shared.js';

declare module '../data/enumeration.js' {
  interface Enumeration<A> extends Indexed, Show {}
}

export interface EnumerationTR extends TypeModule<EnumerationKind> {
  readonly Enumeration: typeof Enumeration;
  /** The BigInts from `first` up, each through the mapping. */
  readonly From: (first: bigint) => TakesMapping;
  /** The BigInts `first`, `next` and on in equal steps, each through the mapping. */
  readonly FromThen: (first: bigint) => (next: bigint) => TakesMapping;
  /** The BigInts from `first` up to `last`, each through the mapping. */
  readonly FromTo: (first: bigint) => (last: bigint) => TakesMapping;
  /** The BigInts `first`, `next` and on as far as `last`, each through the mapping. */
  readonly FromThenTo: (first: bigint) => (next: bigint) => (last: bigint) => TakesMapping;
}

/** The representative of Enumeration. */
export const EnumerationTR = enumerationType.representative as EnumerationTR;

type E = Enumeration<unknown>;

const lengthOf = ({ end }: E): bigint | undefined => (isJust(end) ? end.value : undefined);

const elementAt = ({ mapping }: E, index: bigint): unknown =>
  foldArray(mapping as Callback[], index as unknown, (value, step) => step(value));

function rangeConstructor(name: string, hasNext: boolean, hasLast: boolean): Function {
  const count = 1 + +hasNext + +hasLast;
  const make = (...args: unknown[]) => {
    const first = aBigInt(args[0], name);
    const step = hasNext ? aBigInt(args[1], name) - first : 1n;
    const end = countSteps(first, step, hasLast ? aBigInt(args[count - 1], name) : undefined);
    const position = withSource(
      () => `i => ${first}n + i * ${step}n`,
      (index: bigint) => first + index * step,
    );
    return Enumeration(end)(concatArrays([position], checkMapping(args[count], name)) as Callback[]);
  };
  return named(name, 1, curry(make, count + 1) as Function);
}

defineMethods(EnumerationTR, {
  From: rangeConstructor('From', false, false),
  FromThen: rangeConstructor('FromThen', true, false),
  FromTo: rangeConstructor('FromTo', false, true),
  FromThenTo: rangeConstructor('FromThenTo', true, true),
});

export const { From, FromThen, FromTo, FromThenTo } = EnumerationTR;

defineMethods(enumerationType.prototype, {
  *[Symbol.iterator](this: E) {
    const length = lengthOf(this);
    for (let index = 0n; index !== length; index++) yield elementAt(this, index);
  },
});

instance<E>(enumerationType, indexedClass, {
  at: (enumeration, index: bigint) => outside(index, lengthOf(enumeration)) ?? elementAt(enumeration, index),
  size: (enumeration) => lengthOf(enumeration) ?? outOfRange('an Enumeration with an end', enumeration),
});

const sourceOf = (step: Function): string =>
  (read(step, SOURCE) as (() => string) | undefined)?.() ?? functionSource(step);

instance<E>(enumerationType, showClass, {
  show: ({ end, mapping }) =>
    `Enumeration(${deepShow(end)})([${foldArray(mapping, '', (text, step) => (text && `${text}, `) + sourceOf(step))}])`,
});

// Enumeration, bare. Its instances are in types/enumeration-instances.ts.
import { aBigInt, aFunction, anArray } from '../core/checks.js';
import { fail } from '../core/errors.js';
import { getProperty } from '../core/type-info.js';
import { mapArray, pushAll } from '../realm/arrays.js';
import { $RangeError } from '../realm/intrinsics.js';
import { defineValue } from '../realm/properties.js';
import { deepShow } from '../structural/show.js';
import type { Case } from '../type-level/data-value.js';
import type { Kind } from '../type-level/kind.js';
import { defineType, type MakeFactory } from './data-type.js';
import { isJust, Just, maybeType, Nothing, type Maybe } from './maybe.js';

/** A lazy range. It can be iterated more than once, and it may be endless. */
export interface Enumeration<A> extends Case<'Enumeration', ['end', 'mapping'], EnumerationKind, A> {
  /** `Just` the length, or `Nothing` if the range is endless. */
  readonly end: Maybe<bigint>;
  /** The functions that turn an index into an element. They run from left to right. */
  readonly mapping: readonly ((input: never) => unknown)[];
  [Symbol.iterator](): IterableIterator<A>;
}

export interface EnumerationKind extends Kind {
  readonly type: Enumeration<this['element']>;
}

/** Takes the functions that turn a BigInt into an element. The last one sets the element type. */
export interface TakesMapping {
  (mapping: readonly []): Enumeration<bigint>;
  <A>(mapping: readonly [(n: bigint) => A]): Enumeration<A>;
  <A, B>(mapping: readonly [(n: bigint) => A, (a: A) => B]): Enumeration<B>;
  <A, B, C>(mapping: readonly [(n: bigint) => A, (a: A) => B, (b: B) => C]): Enumeration<C>;
  <Z>(mapping: readonly [(n: bigint) => unknown, Step, Step, ...Step[], (input: never) => Z]): Enumeration<Z>;
  (mapping: readonly Step[] & { readonly 0?: never }): Enumeration<unknown>;
}

type Step = (input: never) => unknown;

export const checkMapping = (mapping: unknown, method: string): Function[] =>
  mapArray(anArray(mapping, method), (step) => aFunction(step, method));

const makeEnumeration: MakeFactory = (Value) => (end: Maybe<unknown>, mapping: unknown) => {
  const name = 'Enumeration';
  if (!maybeType.has(end)) fail(name, 'a Maybe as its end', end);
  const length = isJust(end) ? aBigInt(end.value, name) : undefined;
  if (length! < 0n) fail(name, 'a length of 0 or more', length, $RangeError);
  const enumeration = new Value();
  enumeration.end = length === undefined ? end : Just(length);
  enumeration.mapping = checkMapping(mapping, name);
  return enumeration;
};

export const enumerationType = defineType('Enumeration', [['Enumeration', ['end', 'mapping'], makeEnumeration]]);

export const { Enumeration } = enumerationType.representative as {
  /** Makes a range from a Maybe of its length, and then the functions that turn an index into an element. */
  Enumeration: { (end: Maybe<bigint>): TakesMapping; readonly prototype: Enumeration<unknown> };
};

export const lengthOf = ({ end }: Enumeration<unknown>): bigint | undefined => (isJust(end) ? end.value : undefined);

export const SOURCE = Symbol.for('es-typeclasses/@source');

/** A closure's own text does not say what it captured, so `show` asks for this instead. */
function withSource<F extends Function>(source: () => string, step: F): F {
  defineValue(step, SOURCE, source);
  return step;
}

/** How many of `first`, `first + step`, … come before `last` is passed. */
export function countSteps(first: bigint, step: bigint, last: bigint | undefined): Maybe<bigint> {
  if (last === undefined) return Nothing;
  if (step < 0n ? last > first : last < first) return Just(0n);
  return step ? Just((last - first) / step + 1n) : Nothing;
}

const STEPPING = Symbol.for('es-typeclasses/@stepping');

/** The step of a mapping that turns an index into `first + index * step`. */
export function linearStep(first: bigint, step: bigint): (index: bigint) => bigint {
  const run = (index: bigint) => first + index * step;
  defineValue(run, STEPPING, step);
  return withSource(() => `i => ${first}n + i * ${step}n`, run);
}

/** A mapping that starts `count` elements further on. It takes in an earlier step of its sort, so that it does not grow. */
export function skipSteps(count: bigint, mapping: readonly Step[]): Step[] {
  const first = mapping[0] as ((index: bigint) => bigint) | undefined;
  const step = getProperty(first, STEPPING) as bigint | undefined;
  return step === undefined
    ? pushAll<Step>([linearStep(count, 1n)], mapping)
    : pushAll<Step>([linearStep(first!(count), step)], mapping, 1);
}

/** The range of an Enum that starts with `first` and, if it is given, `next`. */
export function enumerate(first: unknown, next: unknown, end: Maybe<bigint>, elementAt: (index: bigint) => unknown) {
  const call = () => (next === undefined ? '[_enumFrom_]()' : `[_enumFromThen_](${deepShow(next)})`);
  return Enumeration(end)([withSource(() => `i => (${deepShow(first)})${call()}[_at_](i)`, elementAt)]);
}

/** Marks a first step of a mapping that accepts its index as a Number too, which is much faster than a BigInt. */
export const TAKES_NUMBER = Symbol.for('es-typeclasses/@takesNumber');

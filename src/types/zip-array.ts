// An array whose Apply works pairwise, where Array's takes every combination.
import { foldableClass, type Foldable } from '../classes/collections/foldable.js';
import { eqClass, type Eq } from '../classes/comparing/eq.js';
import { showClass, type Show } from '../classes/comparing/show.js';
import { applyClass, type Apply } from '../classes/mapping/apply.js';
import { functorClass, type Functor } from '../classes/mapping/functor.js';
import { defineType, INSPECT, type MakeFactory } from '../constructors/data-type.js';
import { aFunction, anArray, sameType } from '../core/checks.js';
import { defineMethods, toCurriedMethod } from '../core/curried-method.js';
import { fail } from '../core/errors.js';
import { getProperty, type Callback, type Implementation } from '../core/type-info.js';
import { copyArray, mapArray } from '../realm/arrays.js';
import { $Math } from '../realm/intrinsics.js';
import { deepEquals } from '../structural/equals.js';
import { deepShow } from '../structural/show.js';
import type { Case } from '../type-level/data-value.js';
import type { Kind, Unmapped } from '../type-level/kind.js';
import type { TypeModule } from '../type-level/representative.js';
import { addPlainNames, defineInstances } from './define-instances.js';

/** An array whose `ap` works pairwise. */
export interface ZipArray<A> extends Case<'ZipArray', ['value'], ZipArrayKind, A>, Eq, Show, Functor, Apply, Foldable {
  readonly value: readonly A[];
  map<B>(f: (element: A) => B): ZipArray<B>;
  /** Calls each function on the value at the same position. It stops at the end of the shorter side. */
  ap<X, B>(this: ZipArray<(value: X) => B>, values: ZipArray<X>): ZipArray<B>;
}

export interface ZipArrayKind extends Kind, Unmapped {
  readonly type: ZipArray<this['element']>;
}

export interface ZipArrayTR extends TypeModule<ZipArrayKind> {
  readonly ZipArray: { <A>(elements: readonly A[]): ZipArray<A>; readonly prototype: ZipArray<unknown> };
}

type Z = ZipArray<unknown>;

/** Maps a plain array. The function gets only the element. */
export const map = <A, B>(f: (element: A) => B, elements: readonly A[]): B[] =>
  mapArray(anArray(elements, 'map') as typeof elements, aFunction(f, 'map') as typeof f);

/**
 * Calls each function in one plain array on the value at the same position in another. It stops at the end of the
 * shorter.
 */
export function ap<A, B>(fns: readonly ((value: A) => B)[], values: readonly A[]): B[] {
  anArray(fns, 'ap');
  anArray(values, 'ap');
  const results: B[] = [];
  for (let i = 0; i < fns.length && i < values.length; i++) {
    const f = fns[i];
    results[i] = typeof f === 'function' ? f(values[i]) : fail('ap', `a function at index ${i}`, f);
  }
  return results;
}

const makeZipArray: MakeFactory = (Value) => (elements: unknown[]) => {
  const zipArray = new Value();
  zipArray.value = copyArray(anArray(elements, 'ZipArray'));
  return zipArray;
};

/** Node's `inspect`, which versions before 16.14 do not pass. */
type Inspect = (value: unknown, options: object) => string;

/** The ZipArrays that are being logged. Each call of `inspect` starts afresh, so it cannot see a cycle itself. */
const beingLogged = new Set<Z>();

function inspectZipArray(this: Z, depth: number | null, options: object, inspect: Inspect | undefined): unknown {
  if (!inspect) return this;
  if (beingLogged.has(this)) return '[Circular]';
  if (depth !== null && depth < 0) return '[ZipArray]';
  const deeper = { ...options, depth: depth === null ? depth : depth - 1 };
  const shown = this.value.slice(
    0,
    $Math.max((getProperty(options, 'maxArrayLength') as number | null) ?? Infinity, 0),
  );
  const hidden = this.value.length - shown.length;
  beingLogged.add(this);
  try {
    const texts = shown.map((element) => inspect(element, deeper));
    if (hidden) texts.push(`... ${hidden} more item${hidden > 1 ? 's' : ''}`);
    return `ZipArray([${texts.join(',')}])`;
  } finally {
    beingLogged.delete(this);
  }
}

export const zipArrayType = defineType('ZipArray', [['ZipArray', ['value'], makeZipArray]]);

/** Stands for the type ZipArray, where a function must be told a type. */
export const ZipArrayTR = zipArrayType.representative as ZipArrayTR;

/** Wraps a copy of an array, so that `ap` works pairwise. */
export const ZipArray = ZipArrayTR.ZipArray;

const apTo = (fns: Z, values: Z) => ZipArray(ap(fns.value as Callback[], values.value));

defineInstances<Z>(zipArrayType, [eqClass, showClass, functorClass, applyClass, foldableClass], {
  equals: deepEquals,
  show: deepShow,
  map: ({ value }, f: Callback) => ZipArray(mapArray(value, f)),
  ap: (values, fns: Z) => apTo(fns, values),
  toArray: ({ value }) => copyArray(value),
});
addPlainNames(zipArrayType, 'map');
defineMethods(zipArrayType.prototype, {
  ap: toCurriedMethod(zipArrayType, { name: 'ap', takes: [sameType] }, apTo as Implementation),
  [INSPECT]: inspectZipArray,
});

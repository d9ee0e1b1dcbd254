// An array whose Apply works pairwise, where Array's takes every combination.
import { applyClass, type Apply } from '../classes/apply.js';
import { eqClass, type Eq } from '../classes/eq.js';
import { foldableClass, type Foldable } from '../classes/foldable.js';
import { functorClass, type Functor } from '../classes/functor.js';
import { showClass, type Show } from '../classes/show.js';
import { aFunction, anArray, sameType } from '../core/checks.js';
import { defineType, INSPECT, type Maker } from '../core/data-type.js';
import { fail } from '../core/errors.js';
import { instance } from '../core/instance.js';
import { _map_ } from '../core/keys.js';
import { defineMethods, toMethod } from '../core/method.js';
import { read, type Implementation } from '../core/records.js';
import { mapArray, pushAll } from '../realm/arrays.js';
import { deepEquals } from '../structural/equals.js';
import { deepShow } from '../structural/show.js';
import type { Data } from '../typing/data.js';
import type { Kind } from '../typing/kind.js';
import type { TypeModule } from '../typing/representative.js';
import type { Callback } from './shared.js';

/** An array whose `ap` works pairwise. */
export interface ZipArray<A> extends Data<'ZipArray', ['value'], ZipArrayKind, A>, Eq, Show, Functor, Apply, Foldable {
  readonly value: readonly A[];
  map<B>(f: (element: A) => B): ZipArray<B>;
  /** Calls each function on the value at its own position, as far as the shorter of the two goes. */
  ap<X, B>(this: ZipArray<(value: X) => B>, values: ZipArray<X>): ZipArray<B>;
}

export interface ZipArrayKind extends Kind {
  readonly type: ZipArray<this['element']>;
}

export interface ZipArrayTR extends TypeModule<ZipArrayKind> {
  readonly ZipArray: <A>(elements: readonly A[]) => ZipArray<A>;
}

type Z = ZipArray<unknown>;

/** Maps a plain array. The function gets each element alone. */
export const map = <A, B>(f: (element: A) => B, elements: readonly A[]): B[] =>
  mapArray(anArray(elements, 'map') as typeof elements, aFunction(f, 'map') as typeof f);

/** Calls each function on the value at its own position, as far as the shorter of the two plain arrays goes. */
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

const makeZipArray: Maker = (Value) => (elements: unknown[]) => {
  const zipArray = new Value();
  zipArray.value = pushAll([], anArray(elements, 'ZipArray'));
  return zipArray;
};

/** Node's `inspect`, which versions before 16.14 do not pass. */
type Inspect = (value: unknown, options: object) => string;

function inspectZipArray(this: Z, depth: number | null, options: object, inspect: Inspect | undefined): unknown {
  if (!inspect) return this;
  if (depth !== null && depth < 0) return '[ZipArray]';
  const deeper = { ...options, depth: depth === null ? depth : depth - 1 };
  return `ZipArray([${this.value.map((element) => inspect(element, deeper)).join(',')}])`;
}

/** No native's method gives a ZipArray, so it is made in one call that a bundler can drop. */
function defineZipArray(): ZipArrayTR {
  const type = defineType('ZipArray', [['ZipArray', ['value'], makeZipArray]]);
  const representative = type.representative as ZipArrayTR;
  const { ZipArray: wrap } = representative;
  const apTo = (fns: Z, values: Z) => wrap(ap(fns.value as Callback[], values.value));

  instance<Z>(type, eqClass, { equals: deepEquals });
  instance<Z>(type, showClass, { show: deepShow });
  instance<Z>(type, functorClass, { map: ({ value }, f: Callback) => wrap(mapArray(value, f)) });
  instance<Z>(type, applyClass, { ap: (values, fns: Z) => apTo(fns, values) });
  instance<Z>(type, foldableClass, { toArray: ({ value }) => pushAll([], value) });
  defineMethods(type.prototype, {
    map: type.prototype[_map_],
    ap: toMethod(type, { name: 'ap', takes: [sameType] }, apTo as Implementation),
    [INSPECT]: inspectZipArray,
  });
  return representative;
}

/** The representative of ZipArray. */
export const ZipArrayTR = /* @__PURE__ */ defineZipArray();

/** Wraps a copy of an array, so that `ap` works pairwise. */
export const ZipArray = /* @__PURE__ */ read(ZipArrayTR, 'ZipArray') as ZipArrayTR['ZipArray'];

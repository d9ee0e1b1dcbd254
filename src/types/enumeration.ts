import { indexedClass, outside, type Indexed } from '../classes/indexed.js';
import { showClass, type Show } from '../classes/show.js';
import { outOfRange } from '../core/errors.js';
import { instance } from '../core/instance.js';
import { defineMethods } from '../core/method.js';
import { read } from '../core/records.js';
import { enumerationType, SOURCE, type Enumeration } from '../data/enumeration.js';
import { isJust } from '../data/maybe.js';
import { foldArray } from '../realm/arrays.js';
import { functionSource } from '../realm/intrinsics.js';
import { deepShow } from '../structural/show.js';
import type { Callback } from './shared.js';

declare module '../data/enumeration.js' {
  interface Enumeration<A> extends Indexed, Show {}
}

type E = Enumeration<unknown>;

const lengthOf = ({ end }: E): bigint | undefined => (isJust(end) ? end.value : undefined);

const elementAt = ({ mapping }: E, index: bigint): unknown =>
  foldArray(mapping as Callback[], index as unknown, (value, step) => step(value));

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

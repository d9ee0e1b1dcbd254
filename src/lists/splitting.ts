// The list functions that cut a list up.
import { aFunction, aNumber, AWAIT_FIRST, hasPassed } from '../core/checks.js';
import { outOfRange, wrongType } from '../core/errors.js';
import { VARIANT, type Callback, type Table, type TypeInfo, type Variant } from '../core/type-info.js';
import { push } from '../realm/arrays.js';
import { $Array } from '../realm/intrinsics.js';
import { listMethod } from './list-method.js';

export const partition = /* @__PURE__ */ listMethod(
  'partition',
  { takes: [aFunction], instead: 'Join several tests in one function' },
  (elements, test: Callback) => {
    const passed: unknown[] = [];
    const failed: unknown[] = [];
    for (let i = 0, { length } = elements; i < length; i++) {
      const element = elements[i];
      if (hasPassed(test(element), 'partition', AWAIT_FIRST)) passed[passed.length] = element;
      else failed[failed.length] = element;
    }
    return [passed, failed];
  },
);

export const partitionEithers = /* @__PURE__ */ listMethod(
  'partitionEithers',
  { takes: [], instead: 'Map the list to Eithers first' },
  (elements) => {
    const sides: unknown[][] = [[], []];
    // The type of the last Either, which need not be checked again. Checking each takes 1.5 times as long.
    let type: TypeInfo | undefined;
    for (let i = 0; i < elements.length; i++) {
      const either = elements[i] as Table;
      const variant = either?.[VARIANT] as Variant | undefined;
      if (!variant || (variant.type !== type && variant.type.id !== 'es-typeclasses/Either'))
        return wrongType('values of type Either', either);
      type = variant.type;
      const side = sides[variant.index];
      side[side.length] = either.value;
    }
    return sides;
  },
);

export const chunksOf = /* @__PURE__ */ listMethod(
  'chunksOf',
  { takes: [aNumber], instead: 'Map over the chunks afterwards', takesNumber: true },
  (elements, size: number) => {
    if (size < 1 || size % 1 !== 0) return outOfRange('a whole Number from 1', size);
    const { length } = elements;
    const chunks: unknown[][] = [];
    for (let from = 0; from < length; from += size) {
      const chunk = new $Array<unknown>(from + size < length ? size : length - from);
      for (let i = 0; i < chunk.length; i++) chunk[i] = elements[from + i];
      push(chunks, chunk);
    }
    return chunks;
  },
);

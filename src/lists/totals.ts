// Sums and products.
import { plus, times } from '../classes/numbers/num.js';
import { aFunction, aNumber, anything, sameType } from '../core/checks.js';
import type { Method } from '../core/class.js';
import { requireImplementation } from '../core/lookup.js';
import { instanceOwnerOf, type Callback } from '../core/type-info.js';
import { fold, isPlainArray } from './elements.js';
import { listMethod, type ListMethod } from './list-method.js';

// Numbers get loops of their own, which are ten times as fast. A total that passes through a shared function is boxed
// at each step.

function sumOfNumbers(list: readonly unknown[], total: number): number {
  for (let i = 0; i < list.length; i++) total += aNumber(list[i], 'sum');
  return total;
}

function productOfNumbers(list: readonly unknown[], total: number): number {
  for (let i = 0; i < list.length; i++) total *= aNumber(list[i], 'product');
  return total;
}

/** The operation of the type of `start`. An error about an element names `caller`. */
function operationFor(operation: Method, start: unknown, caller: string): (total: unknown, x: unknown) => unknown {
  const combine = requireImplementation({ ...operation, name: caller }, start);
  const type = instanceOwnerOf(start, operation.key);
  return type ? (total, x) => combine(total, sameType(x, caller, type)) : combine;
}

const totalMethod = (name: string, operation: Method, ofNumbers: typeof sumOfNumbers, instead: string): ListMethod =>
  listMethod(name, { takes: [anything], instead, streams: true }, (elements, start: unknown) =>
    typeof start === 'number' && isPlainArray(elements)
      ? ofNumbers(elements, start)
      : fold(elements, start, operationFor(operation, start, name)),
  );

export const sum = /* @__PURE__ */ totalMethod('sum', plus, sumOfNumbers, 'To add up a key, use sumOn');

export const product = /* @__PURE__ */ totalMethod(
  'product',
  times,
  productOfNumbers,
  'To multiply a key, map the list to its keys first',
);

export const sumOn = /* @__PURE__ */ listMethod(
  'sumOn',
  { takes: [aFunction, anything], instead: 'Add several keys up in one function', streams: true },
  (elements, keyOf: Callback, zero: unknown) => {
    if (typeof zero === 'number') return fold(elements, zero, (total, x) => total + aNumber(keyOf(x), 'sumOn'));
    const add = operationFor(plus, zero, 'sumOn');
    return fold(elements, zero, (total, x) => add(total, keyOf(x)));
  },
);

// Sums and products.
import { plus, times } from '../classes/numbers/num.js';
import { aFunction, aNumber, sameType, type Check } from '../core/checks.js';
import type { Method } from '../core/class.js';
import { fail } from '../core/errors.js';
import { requireImplementation } from '../core/lookup.js';
import { instanceOwnerOf, isPlainArray, type Callback } from '../core/type-info.js';
import { $TypeError } from '../realm/reflect.js';
import { fold } from './elements.js';
import { listMethod, type ListMethod, type ListSpec } from './list-method.js';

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

function sumOfKeys(list: readonly unknown[], keyOf: Callback, total: number): number {
  for (let i = 0, { length } = list; i < length; i++) total += aNumber(keyOf(list[i]), 'sumOn');
  return total;
}

/** The operation of the type of `start`. An error about an element names `caller`. */
function operationFor(operation: Method, start: unknown, caller: string): (total: unknown, x: unknown) => unknown {
  const combine = requireImplementation({ ...operation, name: caller }, start);
  const type = instanceOwnerOf(start, operation.key);
  return type ? (total, x) => combine(total, sameType(x, caller, type)) : combine;
}

const GIVE_START = 'Give the start of the total, such as 0 for a sum of Numbers, or 1n for a product of BigInts';

const aStart: Check = (start, name) =>
  start === undefined ? fail(name, 'a start', start, $TypeError, GIVE_START) : start;

const totalSpec = (takes: readonly Check[], instead: string): ListSpec => ({
  takes,
  instead,
  takesNumber: true,
  streams: true,
  adviceIfMissing: GIVE_START,
});

const totalMethod = (name: string, operation: Method, ofNumbers: typeof sumOfNumbers, instead: string): ListMethod =>
  listMethod(name, totalSpec([aStart], instead), (elements, start: unknown) =>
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
  /* @__PURE__ */ totalSpec([aFunction, aStart], 'Add several keys up in one function'),
  (elements, keyOf: Callback, zero: unknown) => {
    if (typeof zero === 'number' && isPlainArray(elements)) return sumOfKeys(elements, keyOf, zero);
    const add = operationFor(plus, zero, 'sumOn');
    return fold(elements, zero, (total, x) => add(total, keyOf(x)));
  },
);

// Sums and products.
import { plus, times } from '../classes/numbers/num.js';
import { aNumber, anything, sameType } from '../core/checks.js';
import type { Method } from '../core/class.js';
import { requireImplementation } from '../core/lookup.js';
import { instanceOwnerOf } from '../core/type-info.js';
import { fold, isPlainArray } from './elements.js';
import { listMethod, type ListMethod } from './list-method.js';

function sumOfNumbers(list: readonly unknown[], total: number): number {
  for (let i = 0; i < list.length; i++) total += aNumber(list[i], 'sum');
  return total;
}

function productOfNumbers(list: readonly unknown[], total: number): number {
  for (let i = 0; i < list.length; i++) total *= aNumber(list[i], 'product');
  return total;
}

/** Numbers get a loop of their own, as a total that passes through a shared function is boxed at each step. */
const totalMethod = (name: string, operation: Method, ofNumbers: typeof sumOfNumbers): ListMethod =>
  listMethod(
    name,
    [anything],
    (elements, start: unknown) => {
      if (typeof start === 'number' && isPlainArray(elements)) return ofNumbers(elements, start);
      // Under this name, an error about an element names the function that was called.
      const combine = requireImplementation({ ...operation, name }, start);
      const type = instanceOwnerOf(start, operation.key);
      return fold(elements, start, type ? (total, x) => combine(total, sameType(x, name, type)) : combine);
    },
    true,
  );

export const sum = /* @__PURE__ */ totalMethod('sum', plus, sumOfNumbers);

export const product = /* @__PURE__ */ totalMethod('product', times, productOfNumbers);

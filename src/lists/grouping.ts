// The list functions that go by `equals`.
import { identity } from '../classes/shared/method-helpers.js';
import { aFunction, anything } from '../core/checks.js';
import { throwIfRefused } from '../core/errors.js';
import { isObject, isPlainArray, type Callback } from '../core/type-info.js';
import { filterArray } from '../realm/arrays.js';
import { includes } from '../realm/intrinsics.js';
import { deepEquals } from '../structural/equals.js';
import { membershipIn } from './distinct.js';
import { elementsOf, fold } from './elements.js';
import { AllMembers, collect, FirstMembers } from './groups.js';
import { FOR_SEVERAL_KEYS, listMethod, type ListMethod, type ListSpec } from './list-method.js';

function isElement(elements: readonly unknown[], value: unknown): unknown {
  const isIt = (element: unknown) => throwIfRefused('elem', deepEquals(value, element));
  if (!isPlainArray(elements)) return fold(elements, false, (found, element) => found || isIt(element));
  // A primitive equals only what `includes` finds, or a box.
  const isPrimitive = !isObject(value);
  if (isPrimitive && includes(elements, value)) return true;
  for (let i = 0; i < elements.length; i++)
    if ((!isPrimitive || isObject(elements[i])) && isIt(elements[i])) return true;
  return false;
}

export const elem = /* @__PURE__ */ listMethod(
  'elem',
  { takes: [anything], instead: 'To go by a key, map the list to its keys first', takesNumber: true, streams: true },
  isElement,
);

export const groupOn = /* @__PURE__ */ listMethod(
  'groupOn',
  { takes: [aFunction], instead: FOR_SEVERAL_KEYS },
  (elements, keyOf: Callback) => collect(new AllMembers(), elements, keyOf, 'groupOn').groups,
);

export const unique = /* @__PURE__ */ listMethod(
  'unique',
  { takes: [], instead: 'To go by a key, use uniqueOn' },
  (elements) => collect(new FirstMembers(), elements, identity, 'unique').firsts,
);

export const uniqueOn = /* @__PURE__ */ listMethod(
  'uniqueOn',
  { takes: [aFunction], instead: FOR_SEVERAL_KEYS },
  (elements, keyOf: Callback) => collect(new FirstMembers(), elements, keyOf, 'uniqueOn').firsts,
);

const AGAINST_OTHERS: ListSpec = {
  takes: [elementsOf],
  takesList: true,
  instead: 'To go by a key, filter by whether it is an elem of the other keys. For a third list, call it again',
};

const membershipMethod = (name: string, isWanted: boolean): ListMethod =>
  listMethod(name, AGAINST_OTHERS, (elements, others: unknown[]) => {
    const isMember = membershipIn(others, elements, name);
    return filterArray(elements, (element, index) => isMember(element, index) === isWanted);
  });

export const difference = /* @__PURE__ */ membershipMethod('difference', false);

export const intersection = /* @__PURE__ */ membershipMethod('intersection', true);

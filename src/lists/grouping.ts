// The list functions that go by `equals`.
import { identity } from '../classes/shared/method-helpers.js';
import { aFunction, anything } from '../core/checks.js';
import { throwIfRefused } from '../core/errors.js';
import { isObject, type Callback } from '../core/type-info.js';
import { filterArray } from '../realm/arrays.js';
import { includes } from '../realm/intrinsics.js';
import { deepEquals } from '../structural/equals.js';
import { forEachGrouped, membershipIn } from './distinct.js';
import { elementsOf, fold, isPlainArray } from './elements.js';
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
  { takes: [anything], instead: 'To go by a key, map the list to its keys first', streams: true },
  isElement,
);

export const groupOn = /* @__PURE__ */ listMethod(
  'groupOn',
  { takes: [aFunction], instead: FOR_SEVERAL_KEYS },
  (elements, keyOf: Callback) => {
    const groups: [unknown, unknown[]][] = [];
    forEachGrouped(elements, keyOf, 'groupOn', (element, key, group) => {
      const members = (groups[group] ??= [key, []])[1];
      members[members.length] = element;
    });
    return groups;
  },
);

function firstOfEach(elements: readonly unknown[], keyOf: Callback, caller: string): unknown[] {
  const firsts: unknown[] = [];
  forEachGrouped(elements, keyOf, caller, (element, _, group) => group === firsts.length && (firsts[group] = element));
  return firsts;
}

export const unique = /* @__PURE__ */ listMethod(
  'unique',
  { takes: [], instead: 'To go by a key, use uniqueOn' },
  (elements) => firstOfEach(elements, identity, 'unique'),
);

export const uniqueOn = /* @__PURE__ */ listMethod(
  'uniqueOn',
  { takes: [aFunction], instead: FOR_SEVERAL_KEYS },
  (elements, keyOf: Callback) => firstOfEach(elements, keyOf, 'uniqueOn'),
);

const AGAINST_OTHERS: ListSpec = {
  takes: [elementsOf],
  takesList: true,
  instead: 'To go by a key, filter by a Set of the other keys. For a third list, call it again',
};

const membershipMethod = (name: string, isWanted: boolean): ListMethod =>
  listMethod(name, AGAINST_OTHERS, (elements, others: unknown[]) => {
    const isMember = membershipIn(others, elements, name);
    return filterArray(elements, (element, index) => isMember(element, index) === isWanted);
  });

export const difference = /* @__PURE__ */ membershipMethod('difference', false);

export const intersection = /* @__PURE__ */ membershipMethod('intersection', true);

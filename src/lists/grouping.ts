// The list functions that go by `equals`.
import { aFunction, anything } from '../core/checks.js';
import { throwIfRefused } from '../core/errors.js';
import { isObject, isPlainArray, type Callback } from '../core/type-info.js';
import { filterArray, push } from '../realm/arrays.js';
import { $Array, includes } from '../realm/intrinsics.js';
import { deepEquals } from '../structural/equals.js';
import { firstEquals, membershipIn } from './distinct.js';
import { elementsOf, fold } from './elements.js';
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

/** Not `mapArray`, whose loop has seen too many callbacks to inline one. In a large program that costs a quarter more. */
function keysBy(elements: readonly unknown[], keyOf: Callback): unknown[] {
  const keys = new $Array<unknown>(elements.length);
  for (let i = 0; i < keys.length; i++) keys[i] = keyOf(elements[i]);
  return keys;
}

type Group = [key: unknown, members: unknown[]];

function groupsOf(elements: readonly unknown[], keyOf: Callback): Group[] {
  const keys = keysBy(elements, keyOf);
  const firsts = firstEquals(keys, 'groupOn');
  const groups: Group[] = [];
  /** At the index of each group's first element. */
  const members = new $Array<unknown[]>(keys.length);
  for (let i = 0; i < keys.length; i++) {
    if (firsts[i] === i) {
      members[i] = [];
      push(groups, [keys[i], members[i]]);
    }
    const own = members[firsts[i]];
    own[own.length] = elements[i];
  }
  return groups;
}

export const groupOn = /* @__PURE__ */ listMethod(
  'groupOn',
  { takes: [aFunction], instead: FOR_SEVERAL_KEYS },
  groupsOf,
);

function firstOfEach(elements: readonly unknown[], keys: readonly unknown[], caller: string): unknown[] {
  const firsts = firstEquals(keys, caller);
  const kept: unknown[] = [];
  for (let i = 0; i < firsts.length; i++) if (firsts[i] === i) push(kept, elements[i]);
  return kept;
}

export const unique = /* @__PURE__ */ listMethod(
  'unique',
  { takes: [], instead: 'To go by a key, use uniqueOn' },
  (elements) => firstOfEach(elements, elements, 'unique'),
);

export const uniqueOn = /* @__PURE__ */ listMethod(
  'uniqueOn',
  { takes: [aFunction], instead: FOR_SEVERAL_KEYS },
  (elements, keyOf: Callback) => firstOfEach(elements, keysBy(elements, keyOf), 'uniqueOn'),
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

// Checks a value against any description. A type that uses nothing of `Field` carries none of this.
import { hasPassed } from '../core/checks.js';
import { unknownKind } from '../core/description.js';
import type { Accept, Contained, Description, Reject, Visit } from '../core/description.js';
import { dataVariantOf, variantOf, type Table, type TypeInfo } from '../core/type-info.js';
import { entriesOf, keysOf, membersOf } from '../realm/collections.js';
import { nativeOf } from '../structural/native-contents.js';
import { lenientShow } from '../structural/show.js';
import { checkOneOf } from './alternatives.js';
import { chooserForValues } from './patterns.js';
import { checkStructure, rejectingAt, stepTo } from './structures.js';

/** The `accept` of `Field.any`. */
export const takeAsItIs: Accept = (value) => value;

/** Whether there is nothing to check in such a value, or to restore. */
function acceptsAnything(description: Description): boolean {
  const { role, stored, accept } = description;
  if (stored) return false;
  switch (role) {
    case undefined:
      return accept === takeAsItIs;
    case 'element':
      return true;
    case 'optional':
    case 'later':
      return acceptsAnything(description.inner);
    case 'self':
    case 'literal':
    case 'default':
    case 'where':
    case 'lazy':
    case 'oneOf':
    case 'array':
    case 'tuple':
    case 'record':
    case 'set':
    case 'container':
      return false;
    default:
      return unknownKind(description);
  }
}

/** The path to an element that the container holds directly. A Traversable tells no more of where one is. */
function stepIn(container: object, element: unknown): string {
  const properties = Object.entries(Object.getOwnPropertyDescriptors(container));
  const [key] = properties.find(([, each]) => 'value' in each && Object.is(each.value, element)) ?? [];
  return key === undefined ? '' : stepTo(key);
}

/** A spread defines its keys, so `__proto__` stays data. */
function checkValuesOfRecord(visit: Visit, inner: Description, record: object, reject: Reject, type: TypeInfo): Table {
  const result: Table = { ...record };
  const keys = keysOf(result);
  let index = 0;
  const rejectValue = rejectingAt(() => stepTo(keys[index]), reject);
  for (; index < keys.length; index++) result[keys[index]] = visit(inner, result[keys[index]], rejectValue, type);
  return result;
}

function checkValuesOfMap(visit: Visit, inner: Description, map: object, reject: Reject, type: TypeInfo): unknown {
  const entries = entriesOf(map);
  let index = 0;
  const rejectValue = rejectingAt(() => `.get(${lenientShow(entries[index][0])})`, reject);
  for (; index < entries.length; index++) entries[index][1] = visit(inner, entries[index][1], rejectValue, type);
  return new Map(entries);
}

/** It maps, so a container is copied as an array is, and what one holds lazily is checked when it is read. */
function checkContainer(visit: Visit, kind: Contained, value: unknown, reject: Reject, type: TypeInfo): unknown {
  const { outer, inner, elements, around } = kind;
  if (!outer) {
    // An earlier release made it, and only its own check knows the container.
    const accept: Accept = (element, rejectElement) => visit(inner, element, rejectElement, type);
    return around!({ accept }).accept(value, reject, type);
  }
  const container = outer.accept(value, reject, type) as object;
  // Otherwise types that hold each other would go over all that they hold again at each level.
  if (dataVariantOf(container) && acceptsAnything(inner)) return container;
  // These two are mapped here, as going through `map` would take more stack at each level than all the rest.
  if (!kind.named) return checkValuesOfRecord(visit, inner, container, reject, type);
  if (nativeOf(container) === 'Map' && !variantOf(container))
    return checkValuesOfMap(visit, inner, container, reject, type);
  const rejectionOf = (element: unknown) => rejectingAt(() => stepIn(container, element), reject);
  return elements.map(container, (element: unknown) => visit(inner, element, rejectionOf(element), type));
}

/** A Set of what `visit` gives for each of the members. */
export const checkMembers = (
  visit: Visit,
  inner: Description,
  members: unknown[],
  reject: Reject,
  type: TypeInfo,
): Set<unknown> => new Set(checkStructure(visit, { role: 'array', inner }, members, reject, type) as unknown[]);

/** Checks the top level of a value, and has `visit` check each part. It gives a copy that holds what `visit` gave. */
export function checkWith(visit: Visit, kind: Description, value: unknown, reject: Reject, type: TypeInfo): unknown {
  switch (kind.role) {
    case undefined:
      return kind.accept(value, reject, type);
    case 'element':
      return value;
    case 'self':
      return type.has(value) ? value : reject(`a value of type ${type.name}`, value);
    case 'literal':
      return value === kind.value ? value : reject(JSON.stringify(kind.value), value);
    case 'optional':
      return value === undefined ? value : visit(kind.inner, value, reject, type);
    case 'default':
      // What the function gives is an argument of the constructor, whoever is asking.
      return value === undefined
        ? kind.inner.accept(kind.fallback(), reject, type)
        : visit(kind.inner, value, reject, type);
    case 'where': {
      const { inner, test, label } = kind;
      const held = visit(inner, value, reject, type);
      return hasPassed(test(held), 'Field.where') ? held : reject(label, held);
    }
    case 'later':
      return visit(kind.inner, value, reject, type);
    case 'lazy':
      return typeof value === 'function' ? () => visit(kind.inner, value(), reject, type) : reject('a thunk', value);
    case 'array':
    case 'tuple':
    case 'record':
      return checkStructure(visit, kind, value, reject, type);
    case 'set':
      return nativeOf(value) === 'Set'
        ? checkMembers(visit, kind.inner, membersOf(value), reject, type)
        : reject('a value of type Set', value);
    case 'container':
      return checkContainer(visit, kind, value, reject, type);
    case 'oneOf':
      if (kind.includes?.(value)) return value;
      // A constructor and the exact form have choosers of their own, and do not come here.
      return checkOneOf(visit, kind.parts, chooserForValues(kind)(value, type), value, reject, type);
    default:
      return unknownKind(kind);
  }
}

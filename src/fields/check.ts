// Checks a value against any description. A type that does not use `Field` does not bundle this file.
import { hasPassed } from '../core/checks.js';
import { unknownKind } from '../core/description.js';
import type { Accept, Contained, Description, Reject, Visit } from '../core/description.js';
import { asNewWalk } from '../core/nested-calls.js';
import { dataVariantOf, variantOf, type Table, type TypeInfo } from '../core/type-info.js';
import { entriesOf, keysOf, membersOf } from '../realm/collections.js';
import { nativeOf } from '../structural/native-contents.js';
import { lenientShow } from '../structural/show.js';
import { askAbout, checkOneOf, type MarkedVisit } from './alternatives.js';
import { chooserForValues } from './description-patterns.js';
import { checkStructure, rejectingAt, stepTo } from './structures.js';

/** The `accept` of `Field.any`. */
export const takeAsItIs: Accept = (value) => value;

/** Whether the description accepts every value unchanged, so that there is nothing to check or to restore. */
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

/**
 * The path to an element that is a direct property of the container. Traversable cannot say where any other element is.
 */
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

/** Checks a container by mapping over it. So the container is copied, and a lazy element is checked when it is read. */
function checkContainer(visit: Visit, kind: Contained, value: unknown, reject: Reject, type: TypeInfo): unknown {
  const { outer, inner, elements, around } = kind;
  if (!outer) {
    // An earlier release made this description, and only its own `accept` can check the container.
    const accept: Accept = (element, rejectElement) => visit(inner, element, rejectElement, type);
    return around!({ accept }).accept(value, reject, type);
  }
  const container = outer.accept(value, reject, type) as object;
  // Without this, types that contain each other would be checked again in full at every level.
  if (dataVariantOf(container) && acceptsAnything(inner)) return container;
  // Records and Maps are mapped here, because calling `map` would double the stack that each level takes.
  if (!kind.named) return checkValuesOfRecord(visit, inner, container, reject, type);
  if (nativeOf(container) === 'Map' && !variantOf(container))
    return checkValuesOfMap(visit, inner, container, reject, type);
  const rejectionOf = (element: unknown) => rejectingAt(() => stepIn(container, element), reject);
  return elements.map(container, (element: unknown) => visit(inner, element, rejectionOf(element), type));
}

/** Returns a Set of the results of `visit` on the members. */
export const checkMembers = (
  visit: Visit,
  inner: Description,
  members: unknown[],
  reject: Reject,
  type: TypeInfo,
): Set<unknown> => new Set(checkStructure(visit, { role: 'array', inner }, members, reject, type) as unknown[]);

/** Checks the top level of a value, and calls `visit` on each part. Returns a copy that contains the results. */
export function checkWith(
  visit: MarkedVisit,
  kind: Description,
  value: unknown,
  reject: Reject,
  type: TypeInfo,
): unknown {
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
      // The default is always checked as a constructor's argument, whichever walk asked for it.
      return value === undefined
        ? asNewWalk(() => kind.inner.accept(kind.fallback(), reject, type))
        : visit(kind.inner, value, reject, type);
    case 'where': {
      const { inner, test, label } = kind;
      const result = visit(inner, value, reject, type);
      const answer = visit.skipsSchemas ? askAbout(result, test, label, reject) : test(result);
      return hasPassed(answer, 'Field.where') ? result : reject(label, result);
    }
    case 'later':
      return visit(kind.inner, value, reject, type);
    case 'lazy':
      if (typeof value !== 'function') return reject('a thunk', value);
      return () => asNewWalk(() => visit(kind.inner, value(), reject, type));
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

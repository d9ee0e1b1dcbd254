// Checks a value against the descriptions that `Field` makes. A type that uses none of them carries none of this.
import { hasPassed } from '../core/checks.js';
import type { Accept, Contained, Description, FieldKind, Reject } from '../core/description.js';
import { dataVariantOf, type TypeInfo } from '../core/type-info.js';
import { entriesOf } from '../realm/collections.js';
import { nativeOf } from '../structural/native-contents.js';
import { lenientShow } from '../structural/show.js';
import { rejectingAt, stepTo } from './read-description.js';

/** The `accept` of `Field.any`. */
export const takeAsItIs: Accept = (value) => value;

/** Whether there is nothing to check in such a value, or to restore. */
export function acceptsAnything(description: Description): boolean {
  const { role, stored, accept } = description;
  if (stored) return false;
  return role === 'optional' || role === 'later'
    ? acceptsAnything(description.inner)
    : role === 'element' || accept === takeAsItIs;
}

/** The path to an element that the container holds directly. A Traversable tells no more of where one is. */
function stepIn(container: object, element: unknown): string {
  if (nativeOf(container) === 'Map') {
    const key = entriesOf(container).find(([, value]) => Object.is(value, element))?.[0];
    return `.get(${lenientShow(key)})`;
  }
  const properties = Object.entries(Object.getOwnPropertyDescriptors(container));
  const [key] = properties.find(([, each]) => 'value' in each && Object.is(each.value, element)) ?? [];
  return key === undefined ? '' : stepTo(key);
}

/** It maps, so a Map or a record is copied as an array is, and what a container holds lazily is checked when read. */
function checkElements({ inner, elements }: Contained, container: object, reject: Reject, type: TypeInfo): unknown {
  // Otherwise types that hold each other would go over all that they hold again at each level.
  if (dataVariantOf(container) && acceptsAnything(inner)) return container;
  const rejectionOf = (element: unknown) => rejectingAt(() => stepIn(container, element), reject);
  return elements.map(container, (element: unknown) => inner.accept(element, rejectionOf(element), type));
}

function check(kind: FieldKind, value: unknown, reject: Reject, type: TypeInfo): unknown {
  switch (kind.role) {
    case 'element':
      return value;
    case 'self':
      return type.has(value) ? value : reject(`a value of type ${type.name}`, value);
    case 'optional':
      return value === undefined ? value : kind.inner.accept(value, reject, type);
    case 'default':
      return kind.inner.accept(value === undefined ? kind.fallback() : value, reject, type);
    case 'where': {
      const held = kind.inner.accept(value, reject, type);
      return hasPassed((0, kind.test)(held), 'Field.where') ? held : reject(kind.label, held);
    }
    case 'later':
      return kind.inner.accept(value, reject, type);
    case 'lazy':
      return typeof value === 'function' ? () => kind.inner.accept(value(), reject, type) : reject('a thunk', value);
    case 'container':
      return checkElements(kind, kind.outer.accept(value, reject, type) as object, reject, type);
  }
}

/** Makes a description of a kind. It adds to `kind` itself, as a copy would look up a `Field.later`. */
export function withCheck(kind: FieldKind): Description {
  const accept: Accept = (value, reject, type) => check(kind, value, reject, type);
  return Object.assign(kind, { accept, around: (inner: Description) => withCheck({ ...kind, inner } as FieldKind) });
}

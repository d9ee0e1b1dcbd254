// The type that the descriptions call for at a place in the text. It decides between two constructors of one name.
import { innerOf, namedBy, type Description } from '../core/description.js';
import type { TypeInfo, Variant } from '../core/type-info.js';
import { typeRepresentedBy } from '../user-instances/find-type.js';

export interface Expectation {
  readonly type: TypeInfo;
  /** What a container's elements are to be. */
  readonly element: Expectation | undefined;
}

/** `owner` is that of the enclosing value. An array, a Map and a record hand an expectation on to all that they hold. */
function expectationOf(description: Description, owner: Expectation, passed: Description[]): Expectation | undefined {
  const { role } = description;
  const inner = innerOf(description);
  if (role === 'self') return owner;
  if (role === 'element') return owner.element;
  // Through `Field.later`, a description may hold itself.
  const element = inner && !passed.includes(inner) ? expectationOf(inner, owner, [...passed, inner]) : undefined;
  const type = typeRepresentedBy(namedBy(description));
  return type?.constructors ? { type, element } : element;
}

/** What is expected in a field of the variant, where `outer` is expected of the whole value. */
export function expectationIn(variant: Variant, field: number, outer?: Expectation): Expectation | undefined {
  const { type, described, fields, index } = variant;
  const element = outer?.type.id === type.id ? outer.element : undefined;
  if (described) return expectationOf(described.by[field], { type, element }, []);
  // A built-in container holds its element in the last field of its last constructor.
  const holdsElement = typeof type.id === 'string' && index === type.variants.length - 1 && field === fields.length - 1;
  return holdsElement ? element : undefined;
}

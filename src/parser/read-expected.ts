// The types that the descriptions call for at a place in the text. They decide between two constructors of one name.
import { namedBy, partsOf, unknownKind, wrappedBy, type DescriptionKind } from '../core/description.js';
import type { TypeInfo, Variant } from '../core/type-info.js';
import { typeRepresentedBy } from '../user-instances/find-type.js';

/** A data type that is expected, with what its elements are to be. */
interface ExpectedType {
  readonly type: TypeInfo;
  readonly elements: Expected;
}

/** A description that adds a level to a value, in the type whose field it describes. */
interface Expectation {
  readonly kind: DescriptionKind;
  readonly owner: ExpectedType;
}

/** There are several where a `Field.oneOf` allows them. */
export type Expected = readonly Expectation[];

function expectedBy(kind: DescriptionKind, owner: ExpectedType): Expected {
  if (kind.role === 'element') return owner.elements;
  const wrapped = wrappedBy(kind);
  return wrapped.length ? wrapped.flatMap((inner) => expectedBy(inner, owner)) : [{ kind, owner }];
}

export const typesAmong = (expected: Expected): ExpectedType[] =>
  expected.flatMap(({ kind, owner }) => {
    if (kind.role === 'self') return owner;
    const type = typeRepresentedBy(namedBy(kind));
    return type?.constructors ? { type, elements: partsOf(kind).flatMap((inner) => expectedBy(inner, owner)) } : [];
  });

/** What stands under a key of a record, or an index of an array. */
function partsUnder(kind: DescriptionKind, key: unknown): readonly DescriptionKind[] {
  switch (kind.role) {
    case 'record':
      return kind.parts.filter((_, i) => kind.names[i] === key);
    case 'tuple':
      return kind.parts.filter((_, i) => i === key);
    case 'array':
    case 'set':
      return [kind.inner];
    case 'container':
      // A Map is written as an array of entries.
      return kind.named ? [{ role: 'tuple', parts: [kind.inner, kind.inner] }] : [kind.inner];
    case undefined:
    case 'element':
    case 'self':
    case 'literal':
    case 'optional':
    case 'default':
    case 'where':
    case 'lazy':
    case 'later':
    case 'oneOf':
      return [];
    default:
      return unknownKind(kind);
  }
}

/** Alternatives that hold themselves would otherwise double the list at each level. */
const withoutRepeats = (expected: Expected): Expected =>
  expected.filter((each, i) => expected.findIndex(({ kind }) => kind === each.kind) === i);

export const expectedUnder = (outer: Expected, key: unknown): Expected =>
  withoutRepeats(outer.flatMap(({ kind, owner }) => partsUnder(kind, key).flatMap((part) => expectedBy(part, owner))));

/** What is expected in a field of the variant, where `outer` is expected of the whole value. */
export function expectedInField(outer: Expected, variant: Variant, field: number): Expected {
  const { type, described, fields, index } = variant;
  const elements = typesAmong(outer).find((each) => each.type.id === type.id)?.elements ?? [];
  if (described) return expectedBy(described.by[field], { type, elements });
  // A built-in container holds its element in the last field of its last constructor.
  const holdsElement = typeof type.id === 'string' && index === type.variants.length - 1 && field === fields.length - 1;
  return holdsElement ? elements : [];
}

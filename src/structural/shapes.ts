// One object as `equals` sees it, with its parts left open.
import { _equals_ } from '../core/keys.generated.js';
import { methodOf } from '../core/lookup.js';
import { unbox } from '../core/natives.js';
import { dataVariantOf, DERIVED, isFunction, isObject, ownerOf, read, variantOf } from '../core/records.js';
import type { Table, TypeRecord } from '../core/records.js';
import { keysOf } from '../realm/collections.js';
import { $Error } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { builtInOf, contentsOf, foreignTypeOf, tagNameOf } from './built-ins.js';

type Test = (a: Table, b: Table) => unknown;

/** Two objects are equal if they are of one kind, pass its test, and have equal parts. */
export class Shape {
  constructor(
    readonly kind: unknown,
    readonly test: Test | undefined,
    /** A list or, with `keys`, what to read those from. */
    readonly parts: object = [],
    readonly keys?: readonly PropertyKey[],
  ) {}
}

/** The parts of these come in no order. */
export const isCollection = ({ kind }: Shape): boolean => kind === 'Set' || kind === 'Map';

/** The test of objects that have no Eq. Nothing tells them apart, so that two of them leave the answer unknown. */
export const unknowable: Test = () => true;

const written: Test = (a, b) => apply(methodOf(a, _equals_) as Function, a, [b]);

const foreign: Test = (a, b) => apply(a['fantasy-land/equals'] as Function, a, [b]);

const sameConstructor: Test = (a, b) => variantOf(a)!.index === variantOf(b)!.index;

/** Across realms only the name of the class can tell, and that is one of an Error's parts. */
const sameClass: Test = (a, b) => !(a instanceof $Error && b instanceof $Error) || a.constructor === b.constructor;

/** A built-in type may be of an earlier release, which marks no Eq as derived. */
const isDerivedBuiltIn = ({ id }: TypeRecord): boolean =>
  typeof id === 'string' && id !== 'es-typeclasses/Enumeration' && id !== 'es-typeclasses/Parser';

function shapeByInstance(value: object, type: TypeRecord): Shape {
  const { id, implementations, constructors } = type;
  const derived = read(implementations[_equals_], DERIVED) || isDerivedBuiltIn(type);
  if (!derived) return new Shape(id, written);
  if (derived !== true) return new Shape(id, undefined, (derived as (value: object) => object)(value));
  return constructors
    ? new Shape(id, sameConstructor, value, variantOf(value)!.fields)
    : new Shape(id, undefined, value, keysOf(value));
}

/** The shape of a value or, if it has none, the primitive or the function that it must be identical to. */
export function shapeOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  const type = ownerOf(value, _equals_);
  if (type) return shapeByInstance(value, type);
  const native = builtInOf(value);
  if (!native && unbox(value) !== value) return unbox(value);
  if (native !== 'Array') {
    // These two are read here, and not by a shared function, so that an engine sees only the shapes that are compared.
    const table = value as Table;
    if (isFunction(native === 'Object' ? table[_equals_] : methodOf(value, _equals_)))
      return new Shape(written, written);
    if (isFunction(table['fantasy-land/equals'])) return new Shape(foreignTypeOf(value), foreign);
  }
  if (native === 'Function') return value;
  if (native === 'Object') return new Shape(native, undefined, value, keysOf(value));
  const contents = contentsOf(native, value);
  if (!contents) return new Shape(dataVariantOf(value)?.type.id ?? native, unknowable);
  return new Shape(
    native === 'TypedArray' ? tagNameOf(value) : native,
    native === 'Error' ? sameClass : undefined,
    contents,
  );
}

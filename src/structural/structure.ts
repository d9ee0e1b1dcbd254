// The top level of an object, as `equals` sees it. The caller compares the parts.
import { _equals_ } from '../core/keys.generated.js';
import { keyedMethodOf } from '../core/lookup.js';
import { unbox } from '../core/natives.js';
import { dataVariantOf, DERIVED, getProperty, HIDES_STATE, instanceOwnerOf, isFunction } from '../core/type-info.js';
import { isObject, variantOf, type Table, type TypeInfo } from '../core/type-info.js';
import { keysOf } from '../realm/collections.js';
import { $Error } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { contentsOf, foreignTypeOf, nativeOf, tagNameOf } from './native-contents.js';

type Test = (a: Table, b: Table) => unknown;

/** Two objects are equal if they are of one kind, pass its test, and have equal parts. */
export class Structure {
  constructor(
    readonly kind: unknown,
    readonly test: Test | undefined,
    /** A list of the parts. With `keys`, it is the object to read them from. */
    readonly parts: object = [],
    readonly keys?: readonly PropertyKey[],
  ) {}
}

/** Whether the parts have no order. */
export const isCollection = ({ kind }: Structure): boolean => kind === 'Set' || kind === 'Map';

/** What a test returns if it cannot tell. That is a pass, but the caller refuses unless it finds a difference elsewhere. */
export const UNKNOWN = {};

/** The test for objects that have no Eq. */
export const hasNoEq: Test = () => UNKNOWN;

const byWrittenEq: Test = (a, b) => apply(keyedMethodOf(a, _equals_) as Function, a, [b]);

const byForeignEq: Test = (a, b) => apply(a['fantasy-land/equals'] as Function, a, [b]);

export const sameConstructor: Test = (a, b) => variantOf(a)!.index === variantOf(b)!.index;

/**
 * Errors from another realm pass, because only the name of the class can be compared there. That name is one of their
 * parts.
 */
const sameClass: Test = (a, b) => !(a instanceof $Error && b instanceof $Error) || a.constructor === b.constructor;

/** A built-in type may come from an earlier release, which did not mark its Eq as derived. */
const isDerivedBuiltIn = ({ id }: TypeInfo): boolean =>
  typeof id === 'string' && id !== 'es-typeclasses/Enumeration' && id !== 'es-typeclasses/Parser';

/** The test for values of an ordinary class that have no own keys, where its Eq is derived. */
function hidesNoState(a: Table, b: Table): unknown {
  const hidesState = getProperty(instanceOwnerOf(a, _equals_)!.implementations[_equals_], HIDES_STATE) as Test;
  return hidesState?.(a, b) ? UNKNOWN : true;
}

function structureByInstance(value: object, type: TypeInfo): Structure {
  const { id, implementations, constructors } = type;
  const derived = getProperty(implementations[_equals_], DERIVED) || isDerivedBuiltIn(type);
  if (!derived) return new Structure(id, byWrittenEq);
  if (constructors) return new Structure(id, sameConstructor, value, variantOf(value)!.fields);
  if (derived !== true) {
    // A subclass of a built-in class has two parts: a Map of its own keys, and what the built-in holds.
    const parts = (derived as (value: object) => [Map<unknown, unknown>, unknown])(value);
    return new Structure(id, parts[0].size ? undefined : hidesNoState, parts);
  }
  const keys = keysOf(value);
  return new Structure(id, keys.length ? undefined : hidesNoState, value, keys);
}

/**
 * Returns the Structure of a value. A primitive or a function has none, and is returned itself, to be compared by
 * identity.
 */
export function structureOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  const type = instanceOwnerOf(value, _equals_);
  if (type) return structureByInstance(value, type);
  const native = nativeOf(value);
  if (!native && unbox(value) !== value) return unbox(value);
  if (native !== 'Array') {
    // These two methods are read here and not by a shared function, so that the engine sees fewer shapes at each read.
    // That saves a twelfth of the time on records.
    const table = value as Table;
    if (isFunction(native === 'Object' ? table[_equals_] : keyedMethodOf(value, _equals_)))
      return new Structure(byWrittenEq, byWrittenEq);
    if (isFunction(table['fantasy-land/equals'])) return new Structure(foreignTypeOf(value), byForeignEq);
  }
  if (native === 'Function') return value;
  if (native === 'Object') return new Structure(native, undefined, value, keysOf(value));
  const contents = contentsOf(native, value);
  if (!contents) return new Structure(dataVariantOf(value)?.type.id ?? native, hasNoEq);
  return new Structure(
    native === 'TypedArray' ? tagNameOf(value) : native,
    native === 'Error' ? sameClass : undefined,
    contents,
  );
}

/** `structureOf`, or a variation of it. */
export type View = typeof structureOf;

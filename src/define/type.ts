import { defineType } from '../constructors/data-type.js';
import { fail } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import { mapArray } from '../realm/arrays.js';
import { isArray } from '../realm/intrinsics.js';
import type { NamesOf } from '../type-level/data-value.js';
import type { DescribedDefinition, DescribedType, FieldForms } from '../type-level/described-type.js';
import type { Definition, InferredType } from '../type-level/inferred-type.js';
import type { Of } from '../type-level/kind.js';
import type { FieldsOf, Representative } from '../type-level/representative.js';
import { aName } from '../user-instances/name-checks.js';
import { readVariant } from './variants.js';

type Names<Whole> = NamesOf<Of<Whole, unknown, unknown>>;

/** The definition that a stated type calls for. */
type DefinitionOf<Whole> = readonly {
  [Name in Names<Whole>]: { readonly [Key in Name]: Readonly<FieldsOf<Whole, Name>> };
}[Names<Whole>][];

/**
 * Defines a data type from its name and its constructors, each with a list of field names. Returns the type's
 * representative, which has the constructors as properties. They take one field at a time.
 * @example
 * ```ts
 * import { Type } from 'es-typeclasses/prelude';
 *
 * const List = Type('List', [{ Nil: [] }, { Cons: ['head', 'tail'] }]);
 * List.Cons(1)(List.Nil).head; // => 1
 * ```
 */
export function Type<const D extends Definition>(name: string, constructors: D): InferredType<D>;
/**
 * Defines a data type whose constructors describe their fields, and check them. Returns the type's representative,
 * which has the constructors as properties. They take one field at a time.
 * @example
 * ```ts
 * import { Type } from 'es-typeclasses/prelude';
 *
 * const Shape = Type('Shape', [{ Dot: {} }, { Square: { side: Number } }]);
 * Shape.Square(3).side; // => 3
 * ```
 */
export function Type<const D extends DescribedDefinition>(name: string, constructors: D): DescribedType<FieldForms<D>>;
/** Defines a data type whose TypeScript type you state as `Whole`: a union of its variants, or its Kind. */
export function Type<Whole>(name: string, constructors: DefinitionOf<Whole>): Representative<Whole>;
export function Type(name: string, constructors: unknown): unknown {
  const label = `Type ${aName(name, 'Type', 'its name')}`;
  if (!isArray(constructors)) return fail(label, 'an array of constructors', constructors);
  const names: string[] = [];
  const variants = mapArray(constructors, (entry) => {
    if (!isRecord(entry) || Reflect.ownKeys(entry).length !== 1) {
      return fail(label, 'each constructor as an object with one key, such as { Just: ["value"] }', entry);
    }
    const variantName = aName(Reflect.ownKeys(entry)[0], label, 'a constructor name');
    const variant = readVariant(label, variantName, entry[variantName], names);
    names.push(variantName);
    return variant;
  });
  return defineType(name, variants, false).representative;
}

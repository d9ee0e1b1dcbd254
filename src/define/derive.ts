import { boundedClass, type Bounded, type StrongBounded } from '../classes/bounded.js';
import { enumClass, type Enum, type StrongEnum } from '../classes/enum.js';
import { eqClass } from '../classes/eq.js';
import { ordClass } from '../classes/ord.js';
import { showClass } from '../classes/show.js';
import type { ClassSpec, Dictionary } from '../core/class.js';
import { fail } from '../core/errors.js';
import { dispatcher } from '../core/lookup.js';
import { read, variantOf, type Implementation, type TypeRecord } from '../core/records.js';
import { mapArray } from '../realm/arrays.js';
import type { Change } from '../realm/define.js';
import { apply } from '../realm/reflect.js';
import { deepCompare } from '../structural/compare.js';
import { deepEquals } from '../structural/equals.js';
import { deepShow } from '../structural/show.js';
import { counted } from '../types/deriving.js';
import type { AnyClass } from '../typing/class.js';
import type { WithInstance } from '../typing/inferred.js';
import type { ValueOf } from '../typing/kind.js';
import { commit, planInstance } from './plan.js';
import { publishedAs, type Published } from './publish.js';
import { dataTypeOf } from './represented.js';

/** A bound of a type with one constructor: that bound of each field. It needs a value, to know the fields' types. */
function boundOfFields({ variants: [{ fields, make }] }: TypeRecord, name: string): Implementation {
  const bound = dispatcher(boundedClass.methods[name]);
  return (self) =>
    apply(
      make,
      undefined,
      mapArray(fields, (field) => bound(read(self, field))),
    );
}

/** Bounded and Enum, for a type whose constructors have no fields. Its open ranges end even without Bounded. */
function enumerationMethods({ name, variants }: TypeRecord): Dictionary {
  const indexOf = (value: unknown) => variantOf(value)!.index;
  // A `data` module can gain a constructor with fields later.
  const valueAt = (index: number) =>
    variants[index].fields.length
      ? fail(name, 'constructors with no fields', variants[index].name)
      : variants[index].make();
  const methods = counted(() => variants.length, valueAt, indexOf);
  const enumFromTo = dispatcher(enumClass.methods.enumFromTo);
  const enumFromThenTo = dispatcher(enumClass.methods.enumFromThenTo);
  return {
    ...methods,
    enumFrom: (first) => enumFromTo(first, methods.maxBound()),
    enumFromThen: (first, next) =>
      enumFromThenTo(first, next, indexOf(next) < indexOf(first) ? methods.minBound() : methods.maxBound()),
  };
}

function plan(type: TypeRecord, { spec, name, isStrong }: Published): Change[] {
  const is = ({ key }: ClassSpec) => spec.key === key;
  const planStrong = (given: Dictionary) => planInstance(type, spec, given, 'strong');
  const refuse = (reason: string): never => {
    throw new TypeError(`derive cannot write ${name} for ${type.name}: ${reason}`);
  };
  if (is(eqClass)) return planStrong({ equals: deepEquals });
  if (is(ordClass)) return planStrong({ compare: deepCompare });
  if (is(showClass)) return planStrong({ show: deepShow });
  if (!is(boundedClass) && !is(enumClass)) return refuse('it knows Eq, Ord, Show, Bounded and Enum');
  if (!type.variants.length) return refuse('the type has no constructors');

  const withFields = type.variants.find(({ fields }) => fields.length);
  if (!withFields) return planStrong(enumerationMethods(type));
  if (is(enumClass) || isStrong || type.variants.length > 1) return refuse(`${withFields.name} has fields`);
  const bounds = { minBound: boundOfFields(type, 'minBound'), maxBound: boundOfFields(type, 'maxBound') };
  return planInstance(type, spec, bounds, 'plain');
}

/** Bounded and Enum are Strong where no constructor has fields. */
type Derived<C, R> = [ValueOf<R>] extends [{ readonly '~fields': readonly [] }]
  ? C extends Enum
    ? StrongEnum
    : C extends Bounded
      ? StrongBounded
      : C
  : C;

type Interfaces<Classes, R> = Classes extends readonly [AnyClass<infer First>, ...infer Rest]
  ? Derived<First, R> & Interfaces<Rest, R>
  : unknown;

/** Writes instances of Eq, Ord, Show, Bounded and Enum as Haskell's `deriving` does, and returns the type. */
export function derive<R extends object, const Classes extends readonly AnyClass[]>(
  representative: R,
  ...classes: Classes
): WithInstance<R, Interfaces<Classes, R>>;
export function derive(representative: unknown, ...classes: unknown[]): unknown {
  const type = dataTypeOf(representative, 'derive');
  commit(classes.flatMap((each) => plan(type, publishedAs(each, `derive for ${type.name}`))));
  return representative;
}

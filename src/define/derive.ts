import { boundedClass } from '../classes/bounded.js';
import { enumClass } from '../classes/enum.js';
import { eqClass } from '../classes/eq.js';
import { ordClass } from '../classes/ord.js';
import { showClass } from '../classes/show.js';
import type { ClassSpec, Dictionary } from '../core/class.js';
import { commit } from '../core/instance.js';
import { dispatcher } from '../core/lookup.js';
import { read, type Implementation, type TypeRecord } from '../core/records.js';
import { mapArray } from '../realm/arrays.js';
import type { Change } from '../realm/define.js';
import { apply } from '../realm/reflect.js';
import { deepCompare } from '../structural/compare.js';
import { deepEquals } from '../structural/equals.js';
import { deepShow } from '../structural/show.js';
import { countedVariants } from '../types/deriving.js';
import type { AnyClass } from '../typing/class.js';
import type { WithInstance } from '../typing/inferred.js';
import { planUserInstance, publishedAs, type Published } from './publish.js';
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

function plan(type: TypeRecord, { spec, name, isStrong }: Published): Change[] {
  const is = ({ key }: ClassSpec) => spec.key === key;
  const planStrong = (given: Dictionary) => planUserInstance(type, spec, given, 'strong');
  const refuse = (reason: string): never => {
    throw new TypeError(`derive cannot write ${name} for ${type.name}: ${reason}`);
  };
  if (is(eqClass)) return planStrong({ equals: deepEquals });
  if (is(ordClass)) return planStrong({ compare: deepCompare });
  if (is(showClass)) return planStrong({ show: deepShow });
  if (!is(boundedClass) && !is(enumClass)) return refuse('it knows Eq, Ord, Show, Bounded and Enum');
  if (!type.variants.length) return refuse('the type has no constructors');

  const withFields = type.variants.find(({ fields }) => fields.length);
  if (!withFields) return planStrong(countedVariants(type));
  if (is(enumClass) || isStrong || type.variants.length > 1) return refuse(`${withFields.name} has fields`);
  const bounds = { minBound: boundOfFields(type, 'minBound'), maxBound: boundOfFields(type, 'maxBound') };
  return planUserInstance(type, spec, bounds, 'plain');
}

type Interfaces<Classes> = Classes extends readonly [AnyClass<infer First>, ...infer Rest]
  ? First & Interfaces<Rest>
  : unknown;

/** Writes instances of Eq, Ord, Show, Bounded and Enum as Haskell's `deriving` does, and returns the type. */
export function derive<R extends object, const Classes extends readonly AnyClass[]>(
  representative: R,
  ...classes: Classes
): WithInstance<R, Interfaces<Classes>>;
export function derive(representative: unknown, ...classes: unknown[]): unknown {
  const type = dataTypeOf(representative, 'derive');
  commit(classes.flatMap((each) => plan(type, publishedAs(each, `derive for ${type.name}`))));
  return representative;
}

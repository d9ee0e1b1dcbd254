import type { Bounded, StrongBounded } from '../classes/bounded.js';
import type { Enum, StrongEnum } from '../classes/enum.js';
import { fail } from '../core/errors.js';
import type { TypeRecord } from '../core/records.js';
import { isBuiltInClass, isClass } from '../instances/built-in-classes.js';
import { commit, planInstance } from '../instances/plan.js';
import { publishedAs, type Published } from '../instances/publish.js';
import { instanceTarget, representedBy } from '../instances/represented.js';
import type { Change } from '../realm/changes.js';
import type { AnyClass } from '../typing/class.js';
import type { WithInstance } from '../typing/inferred.js';
import type { ValueOf } from '../typing/kind.js';

function plan(type: TypeRecord, published: Published): Change[] {
  const { spec, name, isStrong, deriver } = published;
  const refuse = (reason: string): never => {
    throw new TypeError(`derive cannot write ${name} for ${type.name}: ${reason}`);
  };
  if (!deriver) return refuse('it knows Eq, Ord, Show, Bounded, Enum, Functor, Foldable and Traversable');
  const { given, origin = 'strong' } = deriver(type, refuse, isStrong);
  return planInstance(type, spec, given, origin);
}

/** Bounded and Enum are Strong where no constructor has fields. */
type Derived<C, R> = C extends Enum | Bounded
  ? [ValueOf<R>] extends [{ readonly ' fields': readonly [] }]
    ? C extends Enum
      ? StrongEnum
      : StrongBounded
    : C
  : C;

type Interfaces<Classes, R> = Classes extends readonly [AnyClass<infer First>, ...infer Rest]
  ? Derived<First, R> & Interfaces<Rest, R>
  : unknown;

/** Writes instances as Haskell's `deriving` does, for a data type or an ordinary class, and returns the type. */
export function derive<R extends object, const Classes extends readonly AnyClass[]>(
  representative: R,
  ...classes: Classes
): WithInstance<R, Interfaces<Classes, R>>;
export function derive(representative: unknown, ...classes: unknown[]): unknown {
  // A built-in class keeps its state out of sight, so its keys would call all its values equal.
  if (isBuiltInClass(representative) || !(isClass(representative) || representedBy(representative))) {
    fail('derive', 'a type made by Type or data, or an ordinary class', representative);
  }
  const [type, changes] = instanceTarget(representative, 'derive');
  commit([...changes, ...classes.flatMap((each) => plan(type, publishedAs(each, `derive for ${type.name}`)))]);
  return representative;
}

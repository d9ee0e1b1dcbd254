import type { Bounded, StrongBounded } from '../classes/counting/bounded.js';
import type { Enum, StrongEnum } from '../classes/counting/enum.js';
import { fail } from '../core/errors.js';
import type { TypeInfo } from '../core/type-info.js';
import type { Change } from '../realm/changes.js';
import type { AnyClass } from '../type-level/class-interface.js';
import type { WithInstance } from '../type-level/inferred-type.js';
import type { ValueOf } from '../type-level/kind.js';
import { isBuiltInClass, isClass } from '../user-instances/built-in-classes.js';
import { classInfoOf, type ClassInfo } from '../user-instances/class-object.js';
import { instanceTarget, typeRepresentedBy } from '../user-instances/find-type.js';
import { commit, planInstance } from '../user-instances/plan.js';

function plan(type: TypeInfo, classInfo: ClassInfo): Change[] {
  const { spec, name, isStrong, deriver } = classInfo;
  const cannotDerive = (reason: string): never => {
    throw new TypeError(`derive cannot write ${name} for ${type.name}: ${reason}`);
  };
  if (!deriver) return cannotDerive('it knows Eq, Ord, Show, Bounded, Enum, Functor, Foldable and Traversable');
  const { given: methods, origin: strength = 'strong' } = deriver(type, cannotDerive, isStrong);
  return planInstance(type, spec, methods, strength);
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

/**
 * Gives a data type or an ordinary class the standard instances of classes such as Eq, Ord and Show. Returns the type.
 * @example
 * ```ts
 * import { derive, Eq, Type } from 'es-typeclasses/prelude';
 * import { equals } from 'es-typeclasses/pure';
 *
 * const { Tag } = derive(Type('Tags', [{ Tag: { name: String } }]), Eq);
 * equals(Tag('a'), Tag('a')); // => true
 * ```
 */
export function derive<R extends object, const Classes extends readonly AnyClass[]>(
  representative: R,
  ...classes: Classes
): WithInstance<R, Interfaces<Classes, R>>;
export function derive(representative: unknown, ...classes: unknown[]): unknown {
  // A built-in class keeps its state out of sight, so its keys would call all its values equal.
  if (isBuiltInClass(representative) || !(isClass(representative) || typeRepresentedBy(representative))) {
    fail('derive', 'a type made by Type or data, or an ordinary class', representative);
  }
  const [type, changes] = instanceTarget(representative, 'derive');
  commit([...changes, ...classes.flatMap((each) => plan(type, classInfoOf(each, `derive for ${type.name}`)))]);
  return representative;
}

import { altClass } from '../classes/alt.js';
import { applyClass } from '../classes/apply.js';
import { categoryClass } from '../classes/category.js';
import { chainClass } from '../classes/chain.js';
import { eqClass } from '../classes/eq.js';
import { foldableClass } from '../classes/foldable.js';
import { functorClass } from '../classes/functor.js';
import { monoidClass } from '../classes/monoid.js';
import { ordClass } from '../classes/ord.js';
import { plusClass } from '../classes/plus.js';
import { pointedClass } from '../classes/pointed.js';
import { semigroupClass } from '../classes/semigroup.js';
import { semigroupoidClass } from '../classes/semigroupoid.js';
import { traversableClass } from '../classes/traversable.js';
import { fail } from '../core/errors.js';
import { representedBy } from '../define/represented.js';
import type { Native } from '../natives/has.js';
import type { Kind, NativeConstructor, ValueOf } from '../typing/kind.js';
import type { StaticLand } from '../typing/static-land.js';
import { staticLandFunction } from './aliases.js';

interface NativeKind<R> extends Kind {
  readonly type: ValueOf<R, this['element']>;
}

type Functions<R> = Native extends infer N
  ? N extends { value: infer V; representative: R; methods: infer Methods }
    ? StaticLand<NativeKind<R>, V, Methods>
    : never
  : never;

/** The Static Land module of the native whose constructor is `R`. */
export type NativeModule<R> = { readonly [Name in keyof Functions<R>]: Functions<R>[Name] };

/** A native's Static Land module. Any other representative is its own module. */
export function staticLand<R extends object>(representative: R): R extends NativeConstructor ? NativeModule<R> : R;
export function staticLand(representative: unknown): unknown {
  const type = representedBy(representative) ?? fail('staticLand', 'a type representative', representative);
  if (type.statics === representative) return representative;
  const aliased = [
    eqClass,
    ordClass,
    semigroupClass,
    monoidClass,
    semigroupoidClass,
    categoryClass,
    functorClass,
    pointedClass,
    applyClass,
    chainClass,
    altClass,
    plusClass,
    foldableClass,
    traversableClass,
  ];
  const module: Record<string, Function> = {};
  for (const method of aliased.flatMap((spec) => Object.values(spec.methods))) {
    const { alias, key, constant } = method;
    if (alias && (constant ? type.statics : type.prototype)[key])
      module[alias] = staticLandFunction(type, method, alias);
  }
  return module;
}

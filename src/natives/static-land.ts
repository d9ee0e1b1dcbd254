import { staticLandFunction } from '../core/aliases.js';
import { fail } from '../core/errors.js';
import type { Kind, NativeConstructor, ValueOf } from '../type-level/kind.js';
import type { StaticLand } from '../type-level/static-land-module.js';
import { typeRepresentedBy } from '../user-instances/find-type.js';
import { aliasedMethods, ALL_NATIVE_METHODS, type Native } from './methods.generated.js';
import { tablesOf } from './tables.js';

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

/**
 * Returns the Static Land module of a native, such as `Array`. Any other representative is its own module, and is
 * returned as it is.
 */
export function staticLand<R extends object>(representative: R): R extends NativeConstructor ? NativeModule<R> : R;
export function staticLand(representative: unknown): unknown {
  if (representative && typeRepresentedBy(representative)?.statics === representative) return representative;
  const native = ALL_NATIVE_METHODS.find((each) => each.representative === representative);
  const tables = tablesOf(native ?? fail('staticLand', 'a type representative', representative));
  const aliased = aliasedMethods().filter(({ key, constant }) => (constant ? tables.statics : tables.prototype)[key]);
  return Object.fromEntries(aliased.map((method) => [method.alias, staticLandFunction(tables, method)]));
}

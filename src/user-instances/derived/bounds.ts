// Bounded for a type with one constructor: the bound of each of its fields.
import { namedBy, unwrap, type Description } from '../../core/description.js';
import { fail } from '../../core/errors.js';
import { getProperty, type Implementation, type Variant } from '../../core/type-info.js';
import { forEach } from '../../realm/arrays.js';
import { apply } from '../../realm/reflect.js';
import { fromParts, mapParts } from './parts.js';

/**
 * `bound` takes a value or a representative. A field's value tells its type or, if it is left out, its description
 * does. `undefined` comes first in a derived Ord, so with `isLeast` it is the bound of an optional field.
 */
function boundOf(value: unknown, stated: Description | undefined, bound: Implementation, isLeast: boolean): unknown {
  const description = stated && unwrap(stated);
  if (description?.role === 'optional') return isLeast ? undefined : boundOf(value, description.inner, bound, isLeast);
  if (description?.role === 'oneOf') fail(isLeast ? 'minBound' : 'maxBound', 'a field that is no Field.oneOf', value);
  if (description?.role !== 'record' && description?.role !== 'tuple') return bound(value ?? namedBy(description));
  const bounds = mapParts(description, value ?? {}, (held, part) => boundOf(held, part, bound, isLeast));
  return fromParts(description, bounds);
}

export const boundOfFields =
  ({ fields, described, lazy, make }: Variant, bound: Implementation, isLeast: boolean) =>
  (self: unknown): unknown => {
    const bounds: unknown[] = [];
    forEach(fields, (field, i) => {
      const get = () => boundOf(getProperty(self, field), described?.by[i], bound, isLeast);
      bounds[i] = lazy?.[i] ? get : get();
    });
    return apply(make, undefined, bounds);
  };

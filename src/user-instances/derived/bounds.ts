// Bounded for a type with one constructor: the bound of each of its fields.
import { namedBy, unwrap } from '../../core/description.js';
import { getProperty, type Implementation, type Variant } from '../../core/type-info.js';
import { forEach } from '../../realm/arrays.js';
import { apply } from '../../realm/reflect.js';

/**
 * `bound` takes a value or a representative. A field's value tells its type or, if it is left out, its description
 * does. `undefined` comes first in a derived Ord, so with `isLeast` it is the bound of an optional field.
 */
export const boundOfFields =
  ({ fields, described, lazy, make }: Variant, bound: Implementation, isLeast: boolean) =>
  (self: unknown): unknown => {
    const bounds: unknown[] = [];
    forEach(fields, (field, i) => {
      const description = described && unwrap(described.by[i]);
      const optional = description?.role === 'optional' ? unwrap(description.inner) : undefined;
      const get = () => (optional && isLeast ? undefined : bound(getProperty(self, field) ?? namedBy(optional)));
      bounds[i] = lazy?.[i] ? get : get();
    });
    return apply(make, undefined, bounds);
  };

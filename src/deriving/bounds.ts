// Bounded for a type with one constructor: the bound of each of its fields.
import { read, type Description, type Implementation, type Variant } from '../core/records.js';
import { forEach } from '../realm/arrays.js';
import { apply } from '../realm/reflect.js';

const unwrapped = (description: Description | undefined): Description | undefined =>
  description?.role === 'lazy' || description?.role === 'later' ? unwrapped(description.inner) : description;

/**
 * `bound` takes a value or a representative. A field's value tells its type or, if it is left out, its description
 * does. `undefined` comes first in a derived Ord, so with `isLeast` it is the bound of an optional field.
 */
export const boundOfFields =
  ({ fields, described, lazy, make }: Variant, bound: Implementation, isLeast: boolean) =>
  (self: unknown): unknown => {
    const bounds: unknown[] = [];
    forEach(fields, (field, i) => {
      const description = unwrapped(described?.by[i]);
      const isOptional = description?.role === 'optional';
      const get = () =>
        isOptional && isLeast ? undefined : bound(read(self, field) ?? unwrapped(description?.inner)?.named);
      bounds[i] = lazy?.[i] ? get : get();
    });
    return apply(make, undefined, bounds);
  };

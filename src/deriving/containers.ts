// Walks for Functor, Foldable and Traversable, from the descriptions of a type's fields. Each keeps its own stack.
import { read, variantOf, type Callback, type Description } from '../core/records.js';
import type { Deriver } from '../instances/deriver.js';
import { mapArray, pop, push } from '../realm/arrays.js';
import { apply } from '../realm/reflect.js';

type Shape = Pick<Description, 'role' | 'inner' | 'elements'>;

const SELF: Shape = { role: 'self' };

/** `element` or `self`, if that is what a description holds in the end. Through `Field.later` it may have no end. */
function coreOf(shape: Shape, passed?: Shape[]): Shape['role'] {
  const { role, inner } = shape;
  if (role !== 'later') return inner ? coreOf(inner, passed) : role;
  return passed?.includes(shape) ? undefined : coreOf(inner!, push(passed ?? [], shape));
}

/** What describes a value that is in hand. It is `undefined` for an optional field that is left out. */
function shapeFor(value: unknown, shape: Shape): Shape | undefined {
  const { role } = shape;
  if (role === 'optional' && value === undefined) return undefined;
  return role === 'optional' || role === 'later' || role === 'lazy' ? shapeFor(value, shape.inner!) : shape;
}

/** A data value, or a list of elements, part way through being rebuilt. */
interface Frame {
  readonly source: unknown;
  /** Of the list's elements. A data value has one for each field. */
  readonly inner: Shape | undefined;
  readonly length: number;
  readonly results: unknown[];
  /** Makes a container of the results, if that is no array. */
  readonly finish?: (results: unknown[]) => unknown;
}

/** Marks each place in a container, as its `map` need not go in the order of its `toArray`. */
function frameOfContainer(container: unknown, { inner, elements }: Shape): Frame {
  const { map: mapEach, toArray } = elements!;
  const marked = mapEach(container, (value: unknown) => ({ value }));
  const places = toArray(marked) as { value: unknown }[];
  function finish(results: unknown[]): unknown {
    for (let i = 0; i < places.length; i++) places[i].value = results[i];
    return mapEach(marked, (place: unknown) => read(place, 'value'));
  }
  return { source: mapArray(places, ({ value }) => value), inner, length: places.length, results: [], finish };
}

/** Rebuilds a value with `f` of each element, from left to right. Unless `isStrict`, a lazy field stays lazy. */
function rebuild(root: unknown, rootShape: Shape, f: Callback, isStrict: boolean): unknown {
  const top: Frame = { source: [root], inner: rootShape, length: 1, results: [] };
  const frames = [top];
  for (;;) {
    const { source, inner, length, results, finish } = frames[frames.length - 1];
    const variant = inner ? undefined : variantOf(source)!;
    const index = results.length;
    if (index === length) {
      if (pop(frames) === top) return results[0];
      const stored = isStrict && variant?.lazy ? asThunks(results, variant.lazy) : results;
      const made = !variant ? results : length ? apply(variant.described!.assemble, undefined, stored) : source;
      push(frames[frames.length - 1].results, finish ? finish(results) : made);
      continue;
    }
    const key = variant ? variant.fields[index] : index;
    const described = inner ?? variant!.described!.by[index];
    if (described.role === 'lazy' && !isStrict) {
      push(results, () => rebuild(read(source, key), described.inner!, f, false));
      continue;
    }
    const part = read(source, key);
    const core = coreOf(described);
    const shape = core && shapeFor(part, described);
    if (!shape) {
      push(results, part);
    } else if (shape.role === 'element') {
      push(results, f(part));
    } else if (shape.role !== 'container') {
      const parts = shape.inner ? (part as unknown[]) : variantOf(part)!.fields;
      push(frames, { source: part, inner: shape.inner, length: parts.length, results: [] });
    } else if (isStrict || core === 'self') {
      push(frames, frameOfContainer(part, shape));
    } else {
      // The type does not recur in here, so the container's own `map` serves, and leaves lazy what it holds so.
      push(
        results,
        shape.elements!.map(part, (element: unknown) => rebuild(element, shape.inner!, f, false)),
      );
    }
  }
}

function asThunks(values: readonly unknown[], lazy: readonly boolean[]): unknown[] {
  let index = 0;
  return mapArray(values, (value) => (lazy[index++] ? () => value : value));
}

export function elementsIn(self: unknown): unknown[] {
  const elements: unknown[] = [];
  const pending = [{ value: self, shape: SELF }];
  while (pending.length) {
    const { value, shape: stated } = pop(pending);
    const shape = shapeFor(value, stated);
    if (!shape) continue;
    if (shape.role === 'element') {
      push(elements, value);
    } else if (shape.inner) {
      const parts = (shape.elements ? shape.elements.toArray(value) : value) as unknown[];
      for (let i = parts.length - 1; i >= 0; i--) push(pending, { value: parts[i], shape: shape.inner });
    } else {
      const { fields, described } = variantOf(value)!;
      for (let i = fields.length - 1; i >= 0; i--) {
        if (coreOf(described!.by[i])) push(pending, { value: read(value, fields[i]), shape: described!.by[i] });
      }
    }
  }
  return elements;
}

/** The value with `f` of each element, which it calls for all of them at once, in the order of `elementsIn`. */
export const rebuildStrictly = (self: unknown, f: Callback): unknown => rebuild(self, SELF, f, true);

const map = (self: unknown, f: Callback): unknown => rebuild(self, SELF, f, false);

export function assertDescribed(...[{ variants }, refuse]: Parameters<Deriver>): void {
  // A `data` module has no descriptions, and can gain a constructor later.
  const bare = variants.find(({ fields, described, curried }) => !curried || (fields.length && !described));
  if (bare || !variants.length) {
    refuse(`it needs descriptions of the fields${bare ? ` of ${bare.name}` : ''}, such as { value: Field.element }`);
  }
}

export const deriveFunctor: Deriver = (...args) => {
  assertDescribed(...args);
  return { given: { map } };
};

export const deriveFoldable: Deriver = (...args) => {
  assertDescribed(...args);
  return { given: { toArray: elementsIn } };
};

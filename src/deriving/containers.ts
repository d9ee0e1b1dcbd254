// Walks for Functor, Foldable and Traversable, from the descriptions of a type's fields. Each keeps its own stack, and
// goes on into a container whose instances are derived too, so types may hold each other to any depth.
import { _map_, _toArray_ } from '../core/keys.generated.js';
import { nativeOf } from '../core/natives.js';
import { DERIVED, read, variantOf, type Callback, type Description, type TypeRecord } from '../core/records.js';
import type { Deriver } from '../instances/deriver.js';
import { forEach, mapArray, pop, push } from '../realm/arrays.js';
import { define } from '../realm/define.js';
import { includes } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';

type Shape = Pick<Description, 'role' | 'inner' | 'elements'>;

/** A description in its context. Inside `Field.of(T, d)`, the `Field.element` of T stands for `d`. */
interface Place {
  readonly description: Shape;
  /** What `Field.element` stands for here, unless that is an element of the value that is being walked. */
  readonly element: Place | undefined;
}

const ROOT: Place = { description: { role: 'self' }, element: undefined };

/** `element` or `self`, if that is what a description holds in the end. Through `Field.later` it may have no end. */
function coreOf(shape: Shape, passed: Shape[] = []): Shape['role'] {
  const { role, inner } = shape;
  if (role !== 'later') return inner ? coreOf(inner, passed) : role;
  return includes(passed, shape) ? undefined : coreOf(inner!, push(passed, shape));
}

const holdsSelf = (place: Place | undefined): boolean =>
  !!place && (coreOf(place.description) === 'self' || holdsSelf(place.element));

/** The place of what an array or a container holds. */
const placeInside = ({ description, element }: Place): Place =>
  description.inner!.role === 'element' && element ? element : { description: description.inner!, element };

/** The place of a value that is in hand, past all that only wraps it. It has none if it is left out. */
function resolve(value: unknown, place: Place): Place | undefined {
  for (;;) {
    const { role } = place.description;
    if (role === 'optional' && value === undefined) return undefined;
    if (role === 'optional' || role === 'later' || role === 'lazy') place = placeInside(place);
    else if (role === 'element' && place.element) place = place.element;
    else return place;
  }
}

const isDerived = (value: unknown, key: symbol): unknown => read(variantOf(value)?.type.implementations[key], DERIVED);

/** The places of a data value's fields, where it stands for the type itself or is a container. */
function placesOfFields(value: unknown, place: Place): Place[] {
  const element = place.description.role === 'self' ? place.element : placeInside(place);
  return mapArray(variantOf(value)!.described?.by ?? [], (description) => ({ description, element }));
}

/** A data value, or a list of elements, part way through being rebuilt. */
interface Frame {
  readonly source: unknown;
  /** Missing for a list. */
  readonly fields?: readonly string[];
  readonly places: readonly Place[];
  readonly results: unknown[];
  readonly finish: (results: unknown[]) => unknown;
}

const frameOfList = (source: unknown[], place: Place, finish: Frame['finish'] = (results) => results): Frame => ({
  source,
  places: mapArray(source, () => place),
  results: [],
  finish,
});

function frameOfData(source: unknown, place: Place, isStrict: boolean): Frame {
  const { fields, described, lazy } = variantOf(source)!;
  function finish(results: unknown[]): unknown {
    if (isStrict && lazy) forEach(results, (result, i) => lazy[i] && (results[i] = () => result));
    return described ? apply(described.assemble, undefined, results) : source;
  }
  return { source, fields, places: placesOfFields(source, place), results: [], finish };
}

/** Marks each slot of a container, as its `map` need not go in the order of its `toArray`. */
function frameOfContainer(container: unknown, place: Place): Frame {
  const { map: mapEach, toArray } = place.description.elements!;
  const marked = mapEach(container, (value: unknown) => ({ value }));
  const slots = toArray(marked) as { value: unknown }[];
  const values = mapArray(slots, ({ value }) => value);
  return frameOfList(values, placeInside(place), (results) => {
    forEach(slots, (slot, i) => (slot.value = results[i]));
    return mapEach(marked, (slot: unknown) => read(slot, 'value'));
  });
}

/** A container that a user wrote may hold its elements lazily, which only its own `map` keeps so. */
const mayBeLazy = (container: unknown): boolean =>
  !nativeOf(container) && typeof variantOf(container)?.type.id !== 'string';

/** Rebuilds a value with `f` of each element, from left to right. Unless `isStrict`, a lazy field stays lazy. */
function rebuild(root: unknown, rootPlace: Place, f: Callback, isStrict: boolean): unknown {
  const frames = [frameOfList([root], rootPlace)];
  for (;;) {
    const { source, fields, places, results, finish } = frames[frames.length - 1];
    const index = results.length;
    if (index === places.length) {
      pop(frames);
      if (!frames.length) return results[0];
      push(frames[frames.length - 1].results, finish(results));
      continue;
    }
    const key = fields ? fields[index] : index;
    const stated = places[index];
    if (stated.description.role === 'lazy' && !isStrict) {
      push(results, () => rebuild(read(source, key), placeInside(stated), f, false));
      continue;
    }
    const part = read(source, key);
    const place = coreOf(stated.description) && resolve(part, stated);
    const role = place && place.description.role;
    if (!place) {
      push(results, part);
    } else if (role === 'element') {
      push(results, f(part));
    } else if (role === 'array') {
      push(frames, frameOfList(part as unknown[], placeInside(place)));
    } else if (role === 'self' || (isDerived(part, _map_) && (!isStrict || isDerived(part, _toArray_)))) {
      push(frames, frameOfData(part, place, isStrict));
    } else if (isStrict || !mayBeLazy(part) || holdsSelf(place)) {
      push(frames, frameOfContainer(part, place));
    } else {
      const mapInside = (element: unknown) => rebuild(element, placeInside(place), f, false);
      push(results, place.description.elements!.map(part, mapInside));
    }
  }
}

export function elementsIn(self: unknown): unknown[] {
  const elements: unknown[] = [];
  const pending = [{ value: self, stated: ROOT }];
  while (pending.length) {
    const { value, stated } = pop(pending);
    const place = resolve(value, stated);
    if (!place) continue;
    const { role, elements: container } = place.description;
    if (role === 'element') {
      push(elements, value);
    } else if (role === 'self' || (container && isDerived(value, _toArray_))) {
      const { fields } = variantOf(value)!;
      const places = placesOfFields(value, place);
      for (let i = fields.length - 1; i >= 0; i--) {
        if (coreOf(places[i].description)) push(pending, { value: read(value, fields[i]), stated: places[i] });
      }
    } else {
      const parts = (container ? container.toArray(value) : value) as unknown[];
      for (let i = parts.length - 1; i >= 0; i--) push(pending, { value: parts[i], stated: placeInside(place) });
    }
  }
  return elements;
}

/** The value with `f` of each element, which it calls for all of them at once, in the order of `elementsIn`. */
export const rebuildStrictly = (self: unknown, f: Callback): unknown => rebuild(self, ROOT, f, true);

export function assertDescribed({ variants }: TypeRecord, refuse: (reason: string) => never): void {
  // A `data` module has no descriptions, and can gain a constructor later.
  const bare = variants.find(({ fields, described, curried }) => !curried || (fields.length && !described));
  if (bare || !variants.length) {
    refuse(`it needs descriptions of the fields${bare ? ` of ${bare.name}` : ''}, such as { value: Field.element }`);
  }
}

export const deriveFunctor: Deriver = (type, refuse) => {
  assertDescribed(type, refuse);
  const map = (self: unknown, f: Callback) => rebuild(self, ROOT, f, false);
  define(map, DERIVED, true);
  return { given: { map } };
};

export const deriveFoldable: Deriver = (type, refuse) => {
  assertDescribed(type, refuse);
  define(elementsIn, DERIVED, true);
  return { given: { toArray: elementsIn } };
};

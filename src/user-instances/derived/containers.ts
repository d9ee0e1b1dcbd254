// Walks for Functor, Foldable and Traversable, from the descriptions of a type's fields. Each keeps its own stack, and
// goes on into a container whose instances are derived too, so types may hold each other to any depth.
import { partsOf, unknownKind } from '../../core/description.js';
import type { Contained, DescriptionKind } from '../../core/description.js';
import { _map_, _toArray_ } from '../../core/keys.generated.js';
import { basicNativeOf } from '../../core/natives.js';
import { DERIVED, getProperty, isDerived, variantOf, type Callback, type TypeInfo } from '../../core/type-info.js';
import { everyOf, forEach, mapArray, pop, push } from '../../realm/arrays.js';
import { defineValue } from '../../realm/properties.js';
import { $TypeError, apply } from '../../realm/reflect.js';
import type { Deriver } from '../class-object.js';
import { hidesElements, leadsToElements, leadsToSelf, UNWALKABLE } from './element-search.js';
import { fromParts, mapParts } from './parts.js';

/** A description in its context. Inside `Field.of(T, d)`, the `Field.element` of T stands for `d`. */
interface Place {
  readonly description: DescriptionKind;
  /** What `Field.element` stands for here, unless that is an element of the value that is being walked. */
  readonly element: Place | undefined;
}

const ROOT: Place = { description: { role: 'self' }, element: undefined };

const holdsSelf = (place: Place | undefined): boolean =>
  !!place && (leadsToSelf(place.description) || holdsSelf(place.element));

const placeOfPart = ({ element }: Place, part: DescriptionKind): Place =>
  part.role === 'element' && element ? element : { description: part, element };

/** The place of what an array or a container holds. */
const placeInside = (place: Place): Place => placeOfPart(place, partsOf(place.description)[0]);

/** How a walk goes on from a value: it is an element, or has fields, or is a list, or only its instances can tell. */
type Step = { readonly by: 'element' | 'fields' | 'list' | Contained['elements']; readonly place: Place } | undefined;

/** Gives nothing for a value that holds no element. A container is entered by its fields if `keys` are all derived. */
function stepFrom(value: unknown, place: Place, keys: readonly symbol[]): Step {
  const { description, element } = place;
  switch (description.role) {
    case undefined:
    case 'literal':
      return undefined;
    case 'element':
      return element ? stepFrom(value, element, keys) : { by: 'element', place };
    case 'self':
      return { by: 'fields', place };
    case 'array':
    case 'tuple':
    case 'record':
      return { by: 'list', place };
    case 'container':
      return { by: everyOf(keys, (key) => isDerived(value, key)) ? 'fields' : description.elements, place };
    case 'optional':
      return value === undefined ? undefined : stepFrom(value, placeInside(place), keys);
    case 'default':
    case 'where':
    case 'lazy':
    case 'later':
      return stepFrom(value, placeInside(place), keys);
    case 'oneOf':
    case 'set':
      // `derive` could not see past a `Field.later`.
      if (leadsToElements(description)) throw new $TypeError(`A derived instance cannot go on: ${UNWALKABLE}`);
      return undefined;
    default:
      return unknownKind(description);
  }
}

/** The parts of an array, a tuple or a record, each with its place. */
function listAt(value: unknown, place: Place): { readonly values: unknown[]; readonly places: Place[] } {
  const { description } = place;
  if (description.role === 'tuple' || description.role === 'record') {
    const places = mapArray(description.parts, (part) => placeOfPart(place, part));
    return { values: mapParts(description, value, (held) => held), places };
  }
  const values = value as unknown[];
  const inside = placeInside(place);
  return { values, places: mapArray(values, () => inside) };
}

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

function frameOfStructure(value: unknown, place: Place): Frame {
  const { values, places } = listAt(value, place);
  return { source: values, places, results: [], finish: (results) => fromParts(place.description, results) };
}

function frameOfData(source: unknown, place: Place, isStrict: boolean): Frame {
  const { fields, described, lazy } = variantOf(source)!;
  function finish(results: unknown[]): unknown {
    forEach(results, (result, i) => {
      if (isStrict && lazy?.[i]) results[i] = () => result;
    });
    return described ? apply(described.assemble, undefined, results) : source;
  }
  return { source, fields, places: placesOfFields(source, place), results: [], finish };
}

/** Marks each slot of a container, as its `map` need not go in the order of its `toArray`. */
function frameOfContainer(container: unknown, place: Place, { map: mapEach, toArray }: Contained['elements']): Frame {
  const marked = mapEach(container, (value: unknown) => ({ value }));
  const slots = toArray(marked) as { value: unknown }[];
  const values = mapArray(slots, ({ value }) => value);
  return frameOfList(values, placeInside(place), (results) => {
    forEach(slots, (slot, i) => {
      slot.value = results[i];
    });
    return mapEach(marked, (slot: unknown) => getProperty(slot, 'value'));
  });
}

/** A container that a user wrote may hold its elements lazily, which only its own `map` keeps so. */
const mayBeLazy = (container: unknown): boolean =>
  !basicNativeOf(container) && typeof variantOf(container)?.type.id !== 'string';

/** Rebuilds a value with `f` of each element, from left to right. Unless `isStrict`, a lazy field stays lazy. */
function rebuild(root: unknown, rootPlace: Place, f: Callback, isStrict: boolean): unknown {
  const keys = isStrict ? [_map_, _toArray_] : [_map_];
  const lazily = (place: Place) => (part: unknown) => rebuild(part, place, f, false);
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
      push(results, () => rebuild(getProperty(source, key), placeInside(stated), f, false));
      continue;
    }
    const part = getProperty(source, key);
    const step = leadsToElements(stated.description) && stepFrom(part, stated, keys);
    if (!step) push(results, part);
    else if (step.by === 'element') push(results, f(part));
    else if (step.by === 'list') push(frames, frameOfStructure(part, step.place));
    else if (step.by === 'fields') push(frames, frameOfData(part, step.place, isStrict));
    else if (isStrict || !mayBeLazy(part) || holdsSelf(step.place))
      push(frames, frameOfContainer(part, step.place, step.by));
    else push(results, step.by.map(part, lazily(placeInside(step.place))));
  }
}

export function elementsIn(self: unknown): unknown[] {
  const elements: unknown[] = [];
  const pending = [{ value: self, stated: ROOT }];
  while (pending.length) {
    const { value, stated } = pop(pending);
    const step = stepFrom(value, stated, [_toArray_]);
    if (!step) continue;
    const { by, place } = step;
    if (by === 'element') {
      push(elements, value);
    } else if (by === 'fields') {
      const { fields } = variantOf(value)!;
      const places = placesOfFields(value, place);
      for (let i = fields.length - 1; i >= 0; i--) {
        if (leadsToElements(places[i].description))
          push(pending, { value: getProperty(value, fields[i]), stated: places[i] });
      }
    } else if (by === 'list') {
      const { values, places } = listAt(value, place);
      for (let i = values.length - 1; i >= 0; i--) push(pending, { value: values[i], stated: places[i] });
    } else {
      const parts = by.toArray(value) as unknown[];
      for (let i = parts.length - 1; i >= 0; i--) push(pending, { value: parts[i], stated: placeInside(place) });
    }
  }
  return elements;
}

/** The value with `f` of each element, which it calls for all of them at once, in the order of `elementsIn`. */
export const rebuildStrictly = (self: unknown, f: Callback): unknown => rebuild(self, ROOT, f, true);

export function assertDescribed({ variants }: TypeInfo, cannotDerive: (reason: string) => never): void {
  // A `data` module has no descriptions, and can gain a constructor later.
  const bare = variants.find(({ fields, described, curried }) => !curried || (fields.length && !described));
  if (bare || !variants.length) {
    cannotDerive(
      `it needs descriptions of the fields${bare ? ` of ${bare.name}` : ''}, such as { value: Field.element }`,
    );
  }
  if (variants.some(({ described }) => described?.by.some(hidesElements))) cannotDerive(UNWALKABLE);
}

export const deriveFunctor: Deriver = (type, cannotDerive) => {
  assertDescribed(type, cannotDerive);
  const map = (self: unknown, f: Callback) => rebuild(self, ROOT, f, false);
  defineValue(map, DERIVED, true);
  return { methods: { map } };
};

export const deriveFoldable: Deriver = (type, cannotDerive) => {
  assertDescribed(type, cannotDerive);
  defineValue(elementsIn, DERIVED, true);
  return { methods: { toArray: elementsIn } };
};

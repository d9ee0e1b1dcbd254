// `Field.of`: a field that holds a Traversable, whose elements are described.
import { toArray } from '../classes/foldable.js';
import { map } from '../classes/functor.js';
import { fail } from '../core/errors.js';
import { _traverse_ } from '../core/keys.generated.js';
import { dispatcher } from '../core/lookup.js';
import { isRecord } from '../core/natives.js';
import { dataVariantOf, isObject, read, type Description } from '../core/records.js';
import { nativeOfClass } from '../instances/built-in-classes.js';
import { representedBy } from '../instances/represented.js';
import { entriesOf } from '../realm/collections.js';
import { builtInOf } from '../structural/built-ins.js';
import { toText } from '../structural/show.js';
import { acceptsAnything, ofArray, passing, readDescription, refusingAt, stepTo } from './descriptions.js';

const elements = { map: dispatcher(map, 'Field.of'), toArray: dispatcher(toArray, 'Field.of') };

/** The path to an element that the container holds directly. A Traversable tells no more of where one is. */
function stepIn(container: object, element: unknown): string {
  if (builtInOf(container) === 'Map') {
    const key = entriesOf(container).find(([, value]) => Object.is(value, element))?.[0];
    return `.get(${toText(key)})`;
  }
  const properties = Object.entries(Object.getOwnPropertyDescriptors(container));
  const [key] = properties.find(([, each]) => 'value' in each && Object.is(each.value, element)) ?? [];
  return key === undefined ? '' : stepTo(key);
}

/** It maps, so a Map or a record is copied as an array is, and what a container holds lazily is checked when read. */
const holding = (outer: Description, inner: Description): Description => ({
  role: 'container',
  inner,
  elements,
  named: outer.named,
  around: (other) => holding(outer, other),
  accept(value, refuse, type) {
    const container = outer.accept(value, refuse, type) as object;
    // Otherwise types that hold each other would go over all that they hold again at each level.
    if (dataVariantOf(container) && acceptsAnything(inner)) return container;
    return elements.map(container, (element: unknown) =>
      inner.accept(
        element,
        refusingAt(() => stepIn(container, element), refuse),
        type,
      ),
    );
  },
});

function isTraversable(container: unknown): boolean {
  const prototype = representedBy(container)?.prototype ?? read(container, 'prototype');
  // A data constructor stands for only a part of its type.
  if (!isObject(prototype) || dataVariantOf(prototype)) return false;
  return _traverse_ in prototype || 'fantasy-land/traverse' in prototype;
}

export function ofContainer(container: unknown, inner: Description): Description {
  const native = nativeOfClass(container);
  if (native === 'Array') return ofArray(inner);
  if (native === 'Object') return holding(passing('a plain record', isRecord), inner);
  if (native !== 'Map' && !isTraversable(container)) fail('Field.of', 'a type that is Traversable', container);
  return holding(readDescription(container, 'Field.of', 'of its container'), inner);
}

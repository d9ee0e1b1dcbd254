// `Field.of`: a field that contains a Traversable or a Set, whose elements are described.
import { toArray } from '../classes/collections/foldable.js';
import { map } from '../classes/mapping/functor.js';
import { namedBy, type Description } from '../core/description.js';
import { fail } from '../core/errors.js';
import { _traverse_ } from '../core/keys.generated.js';
import { dispatcher } from '../core/lookup.js';
import { isRecord } from '../core/natives.js';
import { dataVariantOf, getProperty, isObject } from '../core/type-info.js';
import { nativeOfBuiltInClass } from '../user-instances/built-in-classes.js';
import { typeRepresentedBy } from '../user-instances/find-type.js';
import { withCheck } from './argument.js';
import { ofGuard, readDescription } from './read-description.js';
import { ofStructure } from './structures.js';

const elements = { map: dispatcher(map, 'Field.of'), toArray: dispatcher(toArray, 'Field.of') };

const RECORD = ofGuard('a plain record', isRecord);

function isTraversable(container: unknown): boolean {
  const prototype = typeRepresentedBy(container)?.prototype ?? getProperty(container, 'prototype');
  // A constructor such as `Just` is not a whole type.
  if (!isObject(prototype) || dataVariantOf(prototype)) return false;
  return _traverse_ in prototype || 'fantasy-land/traverse' in prototype;
}

export function ofContainer(container: unknown, inner: Description): Description {
  const native = nativeOfBuiltInClass(container);
  if (native === 'Array') return ofStructure({ role: 'array', inner });
  if (native === 'Set') return withCheck({ role: 'set', inner });
  if (native === 'Object') return withCheck({ role: 'container', outer: RECORD, named: undefined, inner, elements });
  if (native !== 'Map' && !isTraversable(container)) fail('Field.of', 'a type that is Traversable', container);
  const outer = readDescription(container, 'Field.of', ' of its container');
  return withCheck({ role: 'container', outer, named: namedBy(outer), inner, elements });
}

// Eq and Show: by constructor and then by field or, for an ordinary class, by own enumerable keys and by what a
// built-in superclass holds.
import { unbox } from '../core/natives.js';
import { DERIVED } from '../core/records.js';
import { builtInAncestorOf } from '../instances/built-in-classes.js';
import type { Deriver } from '../instances/deriver.js';
import { mapFrom } from '../realm/collections.js';
import { assign } from '../realm/intrinsics.js';
import { builtInOf, classNameOf, contentsOf } from '../structural/built-ins.js';
import { deepEquals } from '../structural/equals.js';
import { builtInPhrase, Phrase, recordPhrase, withProperties } from '../structural/phrases.js';
import { deepShow, derivedShow } from '../structural/show.js';
import { assertReadable, entriesUnder, heldBy, ownKeysOf } from './ordinary.js';

export const deriveEq: Deriver = (type, refuse) => {
  if (type.constructors || !builtInAncestorOf(type.representative)) return { given: { equals: deepEquals } };
  assertReadable(type, refuse);
  const partsOf = (value: object) => [mapFrom(entriesUnder(ownKeysOf(value), value)), heldBy(value)];
  return { given: { equals: assign((a: object, b: unknown) => deepEquals(a, b), { [DERIVED]: partsOf }) } };
};

function phraseOfInstance(value: object): Phrase {
  const prototype = `${classNameOf(value)}.prototype`;
  const keys = ownKeysOf(value);
  const native = builtInOf(value);
  if (native === 'Error') return builtInPhrase(value)!;
  const held =
    unbox(value) === value
      ? contentsOf(native, value) && builtInPhrase(value)
      : new Phrase('Object(', [unbox(value)], ')');
  return held
    ? withProperties(new Phrase('Object.setPrototypeOf(', [held], `, ${prototype})`), value, keys)
    : new Phrase(`Object.assign(Object.create(${prototype}), `, [recordPhrase(value, keys)], ')');
}

export const deriveShow: Deriver = (type) => ({
  given: { show: type.constructors ? deepShow : derivedShow(phraseOfInstance) },
});

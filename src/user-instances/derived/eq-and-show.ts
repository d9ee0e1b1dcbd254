// Eq and Show: by constructor and then by field or, for an ordinary class, by own enumerable keys and by what a
// built-in superclass holds.
import { unbox } from '../../core/natives.js';
import { DERIVED, HIDES_STATE } from '../../core/type-info.js';
import { mapFrom } from '../../realm/collections.js';
import { assign } from '../../realm/intrinsics.js';
import { deepEquals } from '../../structural/equals.js';
import { classNameOf, contentsOf, nativeOf } from '../../structural/native-contents.js';
import { builtInPhrase, Phrase, recordPhrase, withProperties } from '../../structural/phrases.js';
import { deepShow, derivedShow } from '../../structural/show.js';
import { builtInAncestorOf } from '../built-in-classes.js';
import type { Deriver } from '../class-object.js';
import { hiddenStateTest } from './hidden-state.js';
import { assertVisibleContents, entriesUnder, nativeContentsOf, ownKeysOf } from './ordinary-classes.js';

const partsOfSubclass = (value: object) => [mapFrom(entriesUnder(ownKeysOf(value), value)), nativeContentsOf(value)];

export const deriveEq: Deriver = (type, cannotDerive) => {
  if (type.constructors) return { methods: { equals: deepEquals } };
  assertVisibleContents(type, cannotDerive);
  const marks = {
    [DERIVED]: builtInAncestorOf(type.representative) ? partsOfSubclass : true,
    [HIDES_STATE]: hiddenStateTest(type),
  };
  return { methods: { equals: assign((a: object, b: unknown) => deepEquals(a, b), marks) } };
};

function phraseOfInstance(value: object): Phrase {
  const prototype = `${classNameOf(value)}.prototype`;
  const keys = ownKeysOf(value);
  const native = nativeOf(value);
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
  methods: { show: type.constructors ? deepShow : derivedShow(phraseOfInstance) },
});

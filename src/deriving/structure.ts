// Eq, Ord and Show: by constructor and then by field or, for an ordinary class, by own enumerable keys and by what a
// built-in superclass holds.
import { structuralEq } from '../classes/eq.js';
import { structuralOrd } from '../classes/ord.js';
import { structuralShow } from '../classes/show.js';
import { unbox } from '../core/natives.js';
import { DERIVED, read, type TypeRecord } from '../core/records.js';
import { derivedCompare } from '../data/ordering.js';
import { builtInAncestorOf, isReadable } from '../instances/built-in-classes.js';
import type { Deriver } from '../instances/deriver.js';
import { copyArray } from '../realm/arrays.js';
import { keysOf } from '../realm/collections.js';
import { builtInOf, classNameOf, contentsOf } from '../structural/built-ins.js';
import { deepEquals } from '../structural/equals.js';
import { builtInPhrase, Phrase, PHRASE, recordPhrase, withProperties } from '../structural/phrases.js';
import { deepShow } from '../structural/show.js';

/** An instance's own enumerable keys, but for the stack of an Error and the indices of an array. */
function ownKeysOf(value: object): PropertyKey[] {
  const native = builtInOf(value);
  const isIndexed = native === 'Array' || native === 'TypedArray';
  return keysOf(value).filter((key) =>
    native === 'Error' ? key !== 'stack' : !isIndexed || !/^(0|[1-9]\d*)$/.test(String(key)),
  );
}

/** What an instance holds as a built-in object, in values that have no class of the user's. */
function heldBy(value: object): unknown[] {
  const native = builtInOf(value);
  const contents = contentsOf(native, value);
  if (native === 'Map') return [new Map(contents as [unknown, unknown][])];
  if (native === 'Set') return [new Set(contents)];
  // The last of an Error's contents is its own keys.
  if (native === 'Error') return contents!.slice(0, -1);
  return contents ? copyArray(contents) : unbox(value) === value ? [] : [unbox(value)];
}

/** Its keys alone would call all its values equal. Listeners are no part of a value, so EventTarget hides nothing. */
function assertReadable({ representative }: TypeRecord, refuse: (reason: string) => never): void {
  const ancestor = builtInAncestorOf(representative);
  const hasListeners = (representative as Function).prototype.addEventListener;
  if (ancestor && !isReadable(ancestor) && !hasListeners) refuse(`it cannot see what a ${ancestor.name} holds`);
}

const entriesUnder = (keys: readonly PropertyKey[], value: object): [PropertyKey, unknown][] =>
  keys.map((key) => [key, read(value, key)]);

export const deriveEq: Deriver = (type, refuse) => {
  if (type.constructors || !builtInAncestorOf(type.representative)) return { given: structuralEq };
  assertReadable(type, refuse);
  const partsOf = (value: object) => [new Map(entriesUnder(ownKeysOf(value), value)), heldBy(value)];
  return { given: { equals: Object.assign((a: object, b: unknown) => deepEquals(a, b), { [DERIVED]: partsOf }) } };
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
  given: type.constructors
    ? structuralShow
    : { show: Object.assign((value: object) => deepShow(value), { [PHRASE]: phraseOfInstance }) },
});

const sortedEntries = (keys: readonly PropertyKey[], value: object): unknown[] =>
  entriesUnder(keys, value)
    .map(([key, part]) => [String(key), part] as const)
    .sort(([a], [b]) => (a < b ? -1 : +(a > b)));

/** By the keys in the order that they were set, and then by what is held. No order could be transitive across two. */
function partsToCompare(a: object, b: object): [unknown[], unknown[], string?] {
  const [keys, otherKeys] = [ownKeysOf(a), ownKeysOf(b)];
  const [held, otherHeld] = [heldBy(a), heldBy(b)];
  const native = builtInOf(a);
  // An Error's cause, or a Set, may have no order, and needs none while the two are equal.
  if (native === 'Error' || native === 'Map' || native === 'Set') {
    for (const i of held.keys()) if (deepEquals(held[i], otherHeld[i]) === true) held[i] = otherHeld[i] = 0;
  }
  if (keys.some((key, index) => index < otherKeys.length && key !== otherKeys[index])) {
    const needs = 'values that set their keys in one order, or that are equal';
    return [[sortedEntries(keys, a), held], [sortedEntries(otherKeys, b), otherHeld], needs];
  }
  const mine = [keys.map((key) => read(a, key)), held];
  const theirs = [otherKeys.map((key) => read(b, key)), otherHeld];
  // The indices of an array are its first keys.
  if (native === 'Array' || native === 'TypedArray')
    return [
      [held, mine[0]],
      [otherHeld, theirs[0]],
    ];
  return [mine, theirs];
}

export const deriveOrd: Deriver = (type, refuse) => {
  if (type.constructors) return { given: structuralOrd };
  assertReadable(type, refuse);
  return { given: { compare: derivedCompare(partsToCompare) } };
};

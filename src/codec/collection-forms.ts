// The plain forms of arrays, records and Maps. An `undefined` in one is written as `null`, as it cannot be left out.
import { entriesOf } from '../realm/collections.js';
import { isArray } from '../realm/intrinsics.js';
import { nativeOf } from '../structural/native-contents.js';
import { addIssue, enterToRead, enterToWrite, hasKeys, invalid, INVALID, unwritable, type PlainForm } from './walk.js';

export const arrayForm = (inner: PlainForm): PlainForm => ({
  read(input, walk) {
    if (!isArray(input)) return invalid(walk, 'an Array', input);
    const depth = enterToRead(walk, input);
    const { length: issues } = walk.issues;
    const elements: unknown[] = [];
    for (let i = 0, { length } = input; i < length; i++) {
      walk.path[depth] = i;
      const element = input[i];
      // An array with holes can be billions long at no cost to its sender.
      elements.push(
        element === undefined && !(i in input)
          ? addIssue(walk, 'needs an element, got a hole')
          : inner.read(element, walk),
      );
    }
    walk.depth = depth;
    return walk.issues.length === issues ? elements : INVALID;
  },
  write(value, walk) {
    if (!isArray(value)) return unwritable(walk, 'an Array', value);
    const depth = enterToWrite(walk, value);
    const elements = Array.from(value, (element, i) => ((walk.path[depth] = i), inner.write(element, walk) ?? null));
    walk.depth = depth;
    return elements;
  },
});

type Entries = [string, unknown][];

function stringEntriesOf(value: unknown, isMap: boolean): Entries | undefined {
  if (hasKeys(value)) return Object.entries(value);
  const entries = isMap && nativeOf(value) === 'Map' ? entriesOf(value as object) : undefined;
  return entries?.every(([key]) => typeof key === 'string') ? (entries as Entries) : undefined;
}

/** `Object.fromEntries` defines its keys, so `__proto__` stays data. */
export const keyedForm = (inner: PlainForm, isMap: boolean): PlainForm => ({
  read(input, walk) {
    const entries = stringEntriesOf(input, isMap);
    if (!entries) return invalid(walk, 'an object', input);
    const depth = enterToRead(walk, input);
    const { length: issues } = walk.issues;
    for (const entry of entries) {
      walk.path[depth] = entry[0];
      entry[1] = inner.read(entry[1], walk);
    }
    walk.depth = depth;
    return walk.issues.length > issues ? INVALID : isMap ? new Map(entries) : Object.fromEntries(entries);
  },
  write(value, walk) {
    const entries =
      stringEntriesOf(value, isMap) ??
      unwritable(walk, isMap ? 'a Map whose keys are strings' : 'a plain record', value);
    const depth = enterToWrite(walk, value);
    for (const entry of entries) {
      walk.path[depth] = entry[0];
      entry[1] = inner.write(entry[1], walk) ?? null;
    }
    walk.depth = depth;
    return Object.fromEntries(entries);
  },
});

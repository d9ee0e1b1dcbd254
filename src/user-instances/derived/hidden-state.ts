// `derive` reads an ordinary class by its own keys. A class with private fields has none, and all its values would be
// equal. This notices such state by what the class itself reveals of it.
import { isObject, type TypeInfo } from '../../core/type-info.js';
import { someOf } from '../../realm/arrays.js';
import { getPrototypeOf, ownKeys, quote } from '../../realm/intrinsics.js';
import { getOwnPropertyDescriptor } from '../../realm/reflect.js';
import { builtInAncestorOf } from '../built-in-classes.js';

/** Stands for an object, which may be new at each reading, and for a throw. */
const NO_PRIMITIVE = {};

const isConversion = (key: PropertyKey): boolean => key === 'toJSON' || key === 'valueOf' || key === 'toString';

/** The result of a getter or of a conversion. What `toJSON` returns counts as the text that it stands for. */
function primitiveAt(value: object, key: PropertyKey): unknown {
  const members = value as Record<PropertyKey, () => unknown>;
  try {
    const result = isConversion(key) ? members[key]() : members[key];
    return !isObject(result) ? result : key === 'toJSON' ? quote(result) : NO_PRIMITIVE;
  } catch {
    return NO_PRIMITIVE;
  }
}

function differAt(a: object, b: object, key: PropertyKey): boolean {
  const mine = primitiveAt(a, key);
  const theirs = primitiveAt(b, key);
  return mine !== theirs && (mine === mine || theirs === theirs);
}

/** Makes a test of whether two values of the class differ in a getter, or in `toJSON`, `valueOf` or `toString`. */
export function hiddenStateTest({ representative }: TypeInfo): (a: object, b: object) => boolean {
  // What a built-in class reveals is compared already, or is no part of a value, as an Error's stack is not.
  const builtIn: unknown = builtInAncestorOf(representative)?.prototype;
  function differInMembersOf(owner: object, a: object, b: object): boolean {
    const parent = getPrototypeOf(owner);
    if (owner === builtIn || !parent) return false;
    const reveals = (key: PropertyKey) =>
      isConversion(key) || (!!getOwnPropertyDescriptor(owner, key)!.get && !(builtIn && key === 'stack'));
    return someOf(ownKeys(owner), (key) => reveals(key) && differAt(a, b, key)) || differInMembersOf(parent, a, b);
  }
  return (a, b) =>
    differInMembersOf(a, a, b) || (getPrototypeOf(a) !== getPrototypeOf(b) && differInMembersOf(b, a, b));
}

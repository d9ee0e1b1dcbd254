// Computes an integer that equal values share. There is no seed, so anyone can make two values collide. A caller must
// have another way to handle collisions.
import { isObject, variantOf, type Table } from '../core/type-info.js';
import { lookUp } from '../realm/collections.js';
import { $Map, charCodeAt, digitsOf, imul, isArray, mapGet, mapSet } from '../realm/intrinsics.js';
import { isCollection, Structure, type View } from './structure.js';
import { isLongText } from './trie.js';

/** Returns the hash of a value, down to the given depth. */
export type Hasher = (value: unknown, depth: number) => number | undefined;

/** A part that takes no more steps than this is hashed again each time, so that the cache stays small. */
const FEW_STEPS = 256;

/** Two odd numbers with no pattern in their bits. */
const START = 0x2545f491;
const FACTOR = 0x3c6ef35f;

function mix(hash: number, part: number): number {
  const product = imul(hash ^ part, FACTOR);
  return product ^ (product >>> 15);
}

function hashOfText(text: string): number {
  let hash = mix(START, text.length);
  for (let i = 0; i < text.length; i++) hash = mix(hash, charCodeAt(text, i));
  return hash;
}

const bits = /* @__PURE__ */ new ArrayBuffer(8);
const float = /* @__PURE__ */ new Float64Array(bits);
const halves = /* @__PURE__ */ new Int32Array(bits);

/** 0 equals -0, and a NaN equals any other, whatever its bits. */
function hashOfNumber(n: number): number {
  if ((n | 0) === n || n !== n) return n | 0;
  float[0] = n;
  return mix(mix(START, halves[0]), halves[1]);
}

/**
 * `beyond` is the hash of each part past the depth. If it is `undefined`, a value that has such a part gets no hash.
 */
export function hasher(view: View, beyond?: number): Hasher {
  /** For each depth, the hashes of large objects, so that a shared part is not hashed again and again. */
  const cache: Map<unknown, { readonly hash: number | undefined }>[] = [];
  /** A number for each value that is equal only to itself. */
  const identities = new $Map<unknown, number>();
  /**
   * A number for each long string. A Map is slow to tell long strings apart, so it has only the last one of each
   * length.
   */
  const texts = new $Map<unknown, { readonly text: string; readonly hash: number }>();
  let identityCount = 0;
  let steps = 0;

  function hashOfLongText(text: string): number {
    const key = isLongText(text) ? text.length : text;
    const known = mapGet(texts, key);
    if (known?.text === text) return known.hash;
    const hash = hashOfText(text);
    mapSet(texts, key, { text, hash });
    return hash;
  }

  function hashOfAtom(atom: unknown): number {
    if (typeof atom === 'number') return hashOfNumber(atom);
    if (typeof atom === 'string') return atom.length > FEW_STEPS ? hashOfLongText(atom) : hashOfText(atom);
    if (typeof atom === 'bigint') return ~hashOfText(digitsOf(atom, 16));
    return lookUp(identities, atom, () => mix(FACTOR, ++identityCount));
  }

  /** Adds the hashes of the parts, because a sum does not depend on the order of a record's keys or a Set's members. */
  function hashOfParts(parts: object, keys: Structure['keys'], isOrdered: boolean, depth: number): number | undefined {
    const { length } = keys ?? (parts as unknown[]);
    steps += length;
    let hash = mix(START, length);
    for (let i = 0; i < length; i++) {
      const part = hashOf(keys ? (parts as Table)[keys[i]] : (parts as unknown[])[i], depth);
      if (part === undefined) return part;
      hash = isOrdered ? mix(hash, part) : (hash + mix(mix(keys ? hashOfAtom(keys[i]) : START, part), START)) | 0;
    }
    return hash;
  }

  function hashOfObject(value: object, depth: number): number | undefined {
    // An array needs no Structure, which saves a tenth of the time where keys are arrays.
    if (isArray(value) && !variantOf(value)) return hashOfParts(value, undefined, true, depth);
    const structure = view(value);
    if (!(structure instanceof Structure)) return hashOfAtom(structure);
    const { kind, parts, keys } = structure;
    const hash = hashOfParts(parts, keys, !keys && !isCollection(structure), depth);
    // A subclass of Array may equal a plain one.
    return hash === undefined || kind === 'Array' ? hash : mix(hash, hashOfAtom(kind));
  }

  function hashOf(value: unknown, depth: number): number | undefined {
    if (!depth) return beyond;
    if (!isObject(value)) return hashOfAtom(value);
    const known = cache[depth] && mapGet(cache[depth], value);
    if (known) return known.hash;
    const start = steps;
    const hash = hashOfObject(value, depth - 1);
    if (hash === undefined || steps - start > FEW_STEPS) {
      cache[depth] ??= new $Map();
      mapSet(cache[depth], value, { hash });
    }
    return hash;
  }

  return hashOf;
}

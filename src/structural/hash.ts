// One integer for a value, which equal values share. It takes no seed, so anyone can make two collide, and a caller must
// have another way for those.
import { isObject, variantOf, type Table } from '../core/type-info.js';
import { lookUp } from '../realm/collections.js';
import { $Map, charCodeAt, digitsOf, imul, isArray, mapGet, mapSet } from '../realm/intrinsics.js';
import { isCollection, Structure, type View } from './structure.js';
import { isLongText } from './trie.js';

/** Gives the hash of so many levels of a value. */
export type Hasher = (value: unknown, depth: number) => number | undefined;

/** A part that takes no more steps than this is read each time that it is met, so that notes take little memory. */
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

/** `beyond` stands for each part past the depth. If it is `undefined`, a value that has such a part has no hash. */
export function hasher(view: View, beyond?: number): Hasher {
  /** By depth, the hashes of the objects that were costly, so that shared parts are not read again and again. */
  const notes: Map<unknown, { readonly hash: number | undefined }>[] = [];
  /** A number for each thing that is equal only to itself. */
  const identities = new $Map<unknown, number>();
  /** The same for long texts. A Map tells the longest apart slowly, so it holds the last of each length. */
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

  /** A sum does not depend on the order of a record's keys, or of a Set's members. */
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
    const known = notes[depth] && mapGet(notes[depth], value);
    if (known) return known.hash;
    const start = steps;
    const hash = hashOfObject(value, depth - 1);
    if (hash === undefined || steps - start > FEW_STEPS) {
      notes[depth] ??= new $Map();
      mapSet(notes[depth], value, { hash });
    }
    return hash;
  }

  return hashOf;
}

// A quick first look, which tells most values apart without reading all that they reach.
import { isObject } from '../core/type-info.js';
import { foldArray, mapArray } from '../realm/arrays.js';
import { $Map, mapGet, mapSet } from '../realm/intrinsics.js';
import { isCollection, Structure, type View } from './structure.js';
import { childOf, descendUnordered, outline, trieNode, type TrieNode } from './trie.js';

export type Sketcher = (value: unknown, depth: number) => TrieNode;

/** Remembering an object costs as much as reading a few parts, so one with no more than this many is read again. */
const FEW = 16;

/** Gives a node that stands for so many levels of a value. Equal values get the same one. */
export function sketcher(view: View, onTooDeep?: () => void): Sketcher {
  const root = trieNode();
  const byDepth: Map<unknown, unknown>[] = [];
  let partsRead = 0;
  /** A primitive stands for itself. */
  function itemOf(value: unknown, depth: number): unknown {
    const start = ++partsRead;
    if (!depth) return onTooDeep?.();
    if (!isObject(value)) return value;
    const known = (byDepth[depth] ??= new $Map());
    let node = mapGet(known, value);
    if (node) return node;
    const structure = view(value);
    if (!(structure instanceof Structure)) return structure;
    const { label, parts } = outline(root, structure);
    node = isCollection(structure)
      ? descendUnordered(
          label,
          mapArray(parts, (part) => sketch(part, depth - 1)),
        )
      : foldArray(parts, label, (before, part) => childOf(before, itemOf(part, depth - 1)));
    if (partsRead - start > FEW) mapSet(known, value, node);
    return node;
  }
  const sketch: Sketcher = (value, depth) => childOf(root, itemOf(value, depth));
  return sketch;
}

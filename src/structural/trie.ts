// A trie of lists. Two lists lead to the same node exactly if their items are identical. So a node can stand for its
// list as one item of another list. Nothing is hashed here, so no input can make two lists collide.
import { foldArray, mapArray } from '../realm/arrays.js';
import { lookUp, valuesAt } from '../realm/collections.js';
import { $Map, digitsOf, sliceText, sortArray } from '../realm/intrinsics.js';
import { Structure } from './structure.js';

export interface TrieNode {
  /** Nodes are ordered by this. */
  readonly id: number;
  /** The item that leads to this node. */
  readonly item?: unknown;
  /** Most nodes have at most one child, so only further children need a Map. */
  first?: TrieNode;
  others?: Map<unknown, TrieNode>;
  /**
   * The node of a list of keys links to the node for those keys in any order. That node has the order that was met
   * first.
   */
  label?: TrieNode;
  keys?: readonly PropertyKey[];
}

let count = 0;

export const trieNode = (item?: unknown): TrieNode => ({ id: ++count, item });

/**
 * V8 hashes a string of more than 16,383 characters by its length alone, so a Map of many such strings is quadratic.
 */
const LONG = 16_000;

export const isLongText = (value: unknown): value is string => typeof value === 'string' && value.length > LONG;

export function childOf(node: TrieNode, item: unknown): TrieNode {
  // V8's Map hashes only the low bits of a BigInt.
  if (typeof item === 'bigint') return childOf(childOf(node, digitsOf), digitsOf(item, 16));
  // A long string becomes a list of pieces. It starts with a marker that no other item can equal.
  while (isLongText(item)) {
    node = childOf(childOf(node, isLongText), sliceText(item, 0, LONG));
    item = sliceText(item, LONG);
  }
  node.first ??= trieNode(item);
  if (node.first.item === item) return node.first;
  node.others ??= new $Map();
  return lookUp(node.others, item, () => trieNode());
}

export const descend = (node: TrieNode, items: readonly unknown[]): TrieNode => foldArray(items, node, childOf);

/** Does what `descend` does, for nodes that have no order. */
export const descendUnordered = (node: TrieNode, items: TrieNode[]): TrieNode =>
  descend(
    node,
    sortArray(items, (a, b) => a.id - b.id),
  );

/**
 * Returns the node for a structure's kind and keys, and its parts. Every structure with that node gets its parts in the
 * same order.
 */
export function outline(
  root: TrieNode,
  { kind, parts, keys }: Structure,
): { label: TrieNode; parts: readonly unknown[] } {
  const ofKind = childOf(childOf(root, Structure), kind);
  if (!keys) return { label: ofKind, parts: parts as unknown[] };
  const ofKeys = descend(ofKind, keys);
  ofKeys.label ??= descendUnordered(
    ofKind,
    mapArray(keys, (key) => childOf(root, key)),
  );
  const { label } = ofKeys;
  label.keys ??= keys;
  return { label, parts: valuesAt(parts, label.keys) };
}

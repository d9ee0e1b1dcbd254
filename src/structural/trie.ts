// A trie of lists. Two lists lead from its root to the same node exactly if their items are identical, so a node can stand
// for a list as one item of another. Nothing here is a hash, so no input can make two lists collide.
import { foldArray, mapArray } from '../realm/arrays.js';
import { lookUp, valuesAt } from '../realm/collections.js';
import { $Map, digitsOf, sliceText, sortArray } from '../realm/intrinsics.js';
import { Structure } from './structure.js';

export interface TrieNode {
  /** Nodes are ordered by this. */
  readonly id: number;
  /** The item that leads here. */
  readonly item?: unknown;
  /** Most nodes have one child at most, so only the others need a Map. */
  first?: TrieNode;
  others?: Map<unknown, TrieNode>;
  /** On the node of a list of keys: the node of those keys in any order, and on that, the order first met. */
  label?: TrieNode;
  keys?: readonly PropertyKey[];
}

let count = 0;

export const trieNode = (item?: unknown): TrieNode => ({ id: ++count, item });

/** V8 hashes a text of more than 16,383 characters by its length alone, so a Map of many such is quadratic. */
const LONG = 16_000;

export const isLongText = (value: unknown): value is string => typeof value === 'string' && value.length > LONG;

export function childOf(node: TrieNode, item: unknown): TrieNode {
  // V8's Map hashes only the low bits of a BigInt.
  if (typeof item === 'bigint') return childOf(childOf(node, digitsOf), digitsOf(item, 16));
  // A long text is a list of pieces, which no other item can start.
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

/** As `descend`, for nodes that come in no order. */
export const descendUnordered = (node: TrieNode, items: TrieNode[]): TrieNode =>
  descend(
    node,
    sortArray(items, (a, b) => a.id - b.id),
  );

/** The node of a structure's kind and keys, and its parts in an order that every structure with that node shares. */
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

// Sorts values into groups of like ones, which is how `equals` finds partners in two Sets without trying every pair.
import { getProperty } from '../core/type-info.js';
import { copyArray, forEach, mapArray, push } from '../realm/arrays.js';
import { $Map, joinTexts, mapForEach, mapGet, mapSet, sortArray } from '../realm/intrinsics.js';
import { hasNoEq, isCollection, Structure, structureOf } from './structure.js';

/** What the Map has under the key, which is made if it is not there. */
export function lookUp<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = mapGet(map, key);
  if (value === undefined) mapSet(map, key, (value = make()));
  return value;
}

type Numbering = (value: unknown) => number;

/** Gives identical values one number, and others different ones. */
function numbering(): Numbering {
  const numbers = new $Map<unknown, number>();
  let count = 0;
  return (value) => lookUp(numbers, value, () => ++count);
}

/** A label for a structure's kind and keys, and its parts in an order that every one with that label shares. */
function outline({ kind, parts, keys }: Structure, numberOf: Numbering): { label: string; parts: readonly unknown[] } {
  const sorted = sortArray(copyArray(keys ?? []), (a, b) => numberOf(a) - numberOf(b));
  return {
    label: `${numberOf(kind)} ${joinTexts(mapArray(sorted, numberOf), ' ')}`,
    parts: keys ? mapArray(sorted, (key) => getProperty(parts, key)) : (parts as unknown[]),
  };
}

const listed = (numbers: number[], isUnordered: boolean): string =>
  joinTexts(isUnordered ? sortArray(numbers, (a, b) => a - b) : numbers, ' ');

export type Sketch = (value: unknown, depth: number) => number;

/** Gives a number that stands for a value's objects down to a depth. Equal values get the same one. */
export function sketcher(): Sketch {
  const numberOf = numbering();
  const byDepth: Map<unknown, number>[] = [];
  const sketch: Sketch = (value, depth) =>
    lookUp((byDepth[depth] ??= new $Map()), value, () => {
      const structure = structureOf(value);
      if (!(structure instanceof Structure)) return -numberOf(structure);
      if (!depth) return 0;
      const { label, parts } = outline(structure, numberOf);
      const sketches = mapArray(parts, (part) => sketch(part, depth - 1));
      return numberOf(`${label}:${listed(sketches, isCollection(structure))}`);
    });
  return sketch;
}

/** One value in the graph of all that can be reached. Its group is those that nothing has told it from so far. */
interface Node {
  readonly value: unknown;
  readonly holders: Node[];
  parts: Node[];
  isUnordered: boolean;
  group: number;
}

/** Splits groups until the parts of like nodes are alike. Only a node whose part has moved is looked at again. */
function refine(nodes: Node[]): void {
  const sizes: number[] = [];
  forEach(nodes, ({ group }) => (sizes[group] = (sizes[group] ?? 0) + 1));
  for (let stale = nodes; stale.length;) {
    const bySignature = new $Map<string, Node[]>();
    const splits: Node[][] = [];
    forEach(stale, (node) => {
      const groups = mapArray(node.parts, ({ group }) => group);
      const split = lookUp(bySignature, `${node.group}:${listed(groups, node.isUnordered)}`, () => []);
      if (push(split, node).length === 1) push(splits, split);
    });
    const holders = new $Map<Node, Node>();
    // The largest goes last, and keeps its number if it is all that is left, so a long chain is not moved at each step.
    forEach(
      sortArray(splits, (a, b) => a.length - b.length),
      (split) => {
        if (split.length === sizes[split[0].group]) return;
        const group = sizes.length;
        sizes[split[0].group] -= sizes[group] = split.length;
        forEach(split, (node) => {
          node.group = group;
          forEach(node.holders, (holder) => mapSet(holders, holder, holder));
        });
      },
    );
    stale = [];
    mapForEach(holders, (holder) => push(stale, holder as Node));
  }
}

/**
 * Whether two values are equal, found by sorting all that they reach into groups. It assumes nothing, so no order
 * plays a part. `identify` stands for each object that has no Eq.
 */
export function areInOneGroup(a: unknown, b: unknown, identify: (value: unknown) => unknown): boolean {
  const numberOf = numbering();
  const byValue = new $Map<unknown, Node>();
  const nodes: Node[] = [];
  const add = (node: Node) => push(nodes, node) && node;
  const nodeOf = (value: unknown): Node =>
    lookUp(byValue, value, () => add({ value, holders: [], parts: [], isUnordered: false, group: 0 }));
  const first = nodeOf(a);
  const second = nodeOf(b);
  const peersByKind = new $Map<unknown, unknown[]>();
  /** The first value of its kind that passes the test with it. */
  function peerOf(value: unknown, { kind, test }: Structure): unknown {
    if (test === hasNoEq) return identify(value);
    const peers = test ? lookUp(peersByKind, kind, () => []) : [];
    for (let i = 0; i < peers.length; i++) if (test!(peers[i] as never, value as never)) return peers[i];
    return test && push(peers, value) && value;
  }
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    const structure = node.value instanceof Structure ? node.value : structureOf(node.value);
    if (structure instanceof Structure) {
      const { label, parts } = outline(structure, numberOf);
      node.group = numberOf(`${label}:${numberOf(peerOf(node.value, structure))}`);
      node.isUnordered = isCollection(structure);
      forEach((node.parts = mapArray(parts, nodeOf)), ({ holders }) => push(holders, node));
    } else {
      node.group = numberOf(`${numberOf(structure)}`);
    }
  }
  refine(nodes);
  return first.group === second.group;
}

// Sorts values into groups of equal ones without trying any pair. `equals` pairs off the members of Sets with this, and
// lists/ groups elements with it. It assumes nothing, so no order plays a part. docs/architecture.md explains it.
import { filterArray, forEach, mapArray, push } from '../realm/arrays.js';
import { addUnder, entriesOf, forEachEntry } from '../realm/collections.js';
import { $Map, mapGet, sortArray } from '../realm/intrinsics.js';
import { isCollection, Structure, type View } from './structure.js';
import { childOf, descend, descendUnordered, outline, trieNode, type TrieNode } from './trie.js';

/** One value among all that can be reached. Its group is those that nothing has told it from so far. */
interface Vertex {
  readonly value: unknown;
  /** Each vertex that holds this one, and where. The members of a Set have no place. */
  readonly holders: { readonly holder: Vertex; readonly place: number | false }[];
  group: Noted;
}

/** A node with notes: a value's has its vertex, and a group's has its members, among which some may have left. */
type Noted = TrieNode & { vertex?: Vertex; members?: Vertex[]; size?: number };

/** The vertices that hold one which has moved, by the group that each now calls for. */
function splitsAfter(moved: readonly Vertex[], changes: Map<Vertex, TrieNode[]>): [Noted, Vertex[]][] {
  // Two vertices stay together if the same parts of theirs have moved, so no other part is looked at.
  const root = trieNode();
  forEach(moved, ({ holders, group }) =>
    forEach(holders, ({ holder, place }) => addUnder(changes, holder, descend(root, [group, place]))),
  );
  const splits = new $Map<Noted, Vertex[]>();
  forEachEntry(changes, (list, vertex) =>
    addUnder(splits, descendUnordered(childOf(root, vertex.group), list), vertex),
  );
  return sortArray(entriesOf(splits), (a, b) => a[1].length - b[1].length);
}

/** Takes one round of splitting. It gives the vertices that have moved to another group. */
function splitOnce(movedBefore: readonly Vertex[]): Vertex[] {
  const changes = new $Map<Vertex, TrieNode[]>();
  const moved: Vertex[] = [];
  forEach(splitsAfter(movedBefore, changes), ({ 0: group, 1: split }) => {
    const old = split[0].group;
    // The larger side stays, so no vertex moves more than log n times.
    const stays = 2 * split.length > old.size!;
    const leaving = stays
      ? filterArray(old.members!, (vertex) => vertex.group === old && !mapGet(changes, vertex))
      : split;
    if (stays) old.members = split;
    old.size! -= leaving.length;
    group.members = leaving;
    group.size = leaving.length;
    forEach(leaving, (vertex) => {
      vertex.group = group;
      push(moved, vertex);
    });
  });
  return moved;
}

/** Splits groups until the parts of the vertices in one group are in one group too. This is Hopcroft's algorithm. */
function refine(vertices: Vertex[]): void {
  forEach(vertices, (vertex) => {
    const { group } = vertex;
    group.members ??= [];
    push(group.members, vertex);
    group.size = group.members.length;
  });
  let moved = vertices;
  while (moved.length) moved = splitOnce(moved);
}

/** A group for each value, which two share if they have one kind and equal parts. It runs no structure's `test`. */
export function classify(values: readonly unknown[], view: View): { readonly group: TrieNode }[] {
  const root = trieNode();
  const vertices: Vertex[] = [];
  function vertexOf(value: unknown): Vertex {
    const node: Noted = childOf(root, value);
    if (!node.vertex) {
      node.vertex = { value, holders: [], group: root };
      push(vertices, node.vertex);
    }
    return node.vertex;
  }
  const tops = mapArray(values, vertexOf);
  for (let i = 0; i < vertices.length; i++) {
    const holder = vertices[i];
    const structure = view(holder.value);
    if (structure instanceof Structure) {
      const { label, parts } = outline(root, structure);
      holder.group = label;
      forEach(parts, (part, index) =>
        push(vertexOf(part).holders, { holder, place: !isCollection(structure) && index }),
      );
    } else {
      holder.group = childOf(root, structure);
    }
  }
  refine(vertices);
  return tops;
}

// Sorts values into groups of equal ones, without comparing any pair. `equals` uses this to pair off the members of
// Sets, and lists/ to group elements. The result does not depend on any order. docs/architecture.md explains it.
import { filterArray, forEach, mapArray, push } from '../realm/arrays.js';
import { addUnder, entriesOf, forEachEntry } from '../realm/collections.js';
import { $Map, mapGet, sortArray } from '../realm/intrinsics.js';
import { isCollection, Structure, type View } from './structure.js';
import { childOf, descend, descendUnordered, outline, trieNode, type TrieNode } from './trie.js';

/** One of the values that can be reached. Its group is the values that nothing has told it apart from so far. */
interface Vertex {
  readonly value: unknown;
  /** Each vertex that contains this one, and the place where it does. A member of a Set has no place. */
  readonly parents: { readonly parent: Vertex; readonly place: number | false }[];
  group: LabeledNode;
}

/**
 * A node of the trie with extra data. The node of a value has its vertex. The node of a group has its members, some of
 * which may have left since.
 */
type LabeledNode = TrieNode & { vertex?: Vertex; members?: Vertex[]; size?: number };

/** Finds the vertices that contain one which has moved, and sorts them by the group that each now belongs in. */
function splitsAfter(moved: readonly Vertex[], changes: Map<Vertex, TrieNode[]>): [LabeledNode, Vertex[]][] {
  // Two vertices stay together if the same parts of them have moved, so the other parts need not be looked at.
  const root = trieNode();
  forEach(moved, ({ parents, group }) =>
    forEach(parents, ({ parent, place }) => addUnder(changes, parent, descend(root, [group, place]))),
  );
  const splits = new $Map<LabeledNode, Vertex[]>();
  forEachEntry(changes, (list, vertex) =>
    addUnder(splits, descendUnordered(childOf(root, vertex.group), list), vertex),
  );
  return sortArray(entriesOf(splits), (a, b) => a[1].length - b[1].length);
}

/** Does one round of splitting. Returns the vertices that have moved to another group. */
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

/**
 * Splits groups until, within each group, the vertices have their parts in the same groups. This is Hopcroft's
 * algorithm.
 */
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

/**
 * Returns a group for each value. Two values share one if they have the same kind and equal parts. It never runs a
 * structure's `test`.
 */
export function classify(values: readonly unknown[], view: View): { readonly group: TrieNode }[] {
  const root = trieNode();
  const vertices: Vertex[] = [];
  function vertexOf(value: unknown): Vertex {
    const node: LabeledNode = childOf(root, value);
    if (!node.vertex) {
      node.vertex = { value, parents: [], group: root };
      push(vertices, node.vertex);
    }
    return node.vertex;
  }
  const tops = mapArray(values, vertexOf);
  for (let i = 0; i < vertices.length; i++) {
    const parent = vertices[i];
    const structure = view(parent.value);
    if (structure instanceof Structure) {
      const { label, parts } = outline(root, structure);
      parent.group = label;
      forEach(parts, (part, index) =>
        push(vertexOf(part).parents, { parent, place: !isCollection(structure) && index }),
      );
    } else {
      parent.group = childOf(root, structure);
    }
  }
  refine(vertices);
  return tops;
}

// Decides which source files are built into one file.
import { basename, relative, resolve } from 'node:path';

const nameOf = (id) =>
  relative('src', id)
    .replaceAll('\\', '/')
    .replace(/(\.generated)?\.ts$/, '');

/** What a file imports. A bare type counts as importing its instances, so that no bundle has the one without the other. */
function dependenciesOf(id, graph) {
  const instances = /^(data|numeric)\//.test(nameOf(id)) && resolve('src/types', basename(id));
  return [...graph.getModuleInfo(id).importedIds, ...(instances && graph.getModuleInfo(instances) ? [instances] : [])];
}

const reached = new Map();

function reachableFrom(id, graph) {
  if (!reached.has(id)) {
    const found = new Set([id]);
    for (const each of found) for (const next of dependenciesOf(each, graph)) found.add(next);
    reached.set(id, found);
  }
  return reached.get(id);
}

/**
 * For bundlers, each source file stays a file, which is dropped whole unless one of its exports is used. The files
 * that need each other, as Maybe, Either and Ordering do, become one.
 */
export function fileForBundlers(id, graph) {
  if (graph.getModuleInfo(id).isEntry) return undefined;
  const circle = [...reachableFrom(id, graph)].filter((other) => reachableFrom(other, graph).has(id)).map(nameOf);
  const types = circle.filter((name) => name.startsWith('data/') || name === 'numeric/ratio').toSorted();
  return circle.length > 1 ? `types/${types.map((name) => basename(name)).join('-')}` : circle[0];
}

/** Node loads a few files much faster than many: one for `ap`, and one more for the rest of `/auto`. */
export function fileForNode(id, graph) {
  if (graph.getModuleInfo(id).isEntry) return undefined;
  const isUsedBy = (entry) => reachableFrom(resolve(entry), graph).has(id);
  if (isUsedBy('src/entries/ap/shim.ts')) return 'ap';
  return isUsedBy('shim.ts') ? 'kernel' : undefined;
}

// All that the bundler is told about files, and how it follows from that which of them are built into one.
import { basename, relative, resolve } from 'node:path';

export const LAYOUT = {
  /**
   * A method returns a bare type, as the type's instances import the classes. No bundle may have the first of each of
   * these pairs without the second, so they become one file, with every file that they lead to and that leads back.
   */
  together: {
    'src/constructors/either.ts': 'src/types/either-instances.ts',
    'src/constructors/enumeration.ts': 'src/types/enumeration-instances.ts',
    'src/constructors/maybe.ts': 'src/types/maybe-instances.ts',
    'src/constructors/ordering.ts': 'src/types/ordering-instances.ts',
    'src/constructors/pair.ts': 'src/types/pair-instances.ts',
    'src/constructors/validation.ts': 'src/types/validation-instances.ts',
    'src/numeric/ratio.ts': 'src/types/ratio-instances.ts',
  },
  /** This file imports the second of each pair, and would keep them all. With the pairs joined, it is built as empty. */
  leftEmpty: 'src/types/all-instances.ts',
  /** Node loads a few files much faster than many. A file goes into the first of these whose entry point needs it. */
  forNode: { ap: 'src/entries/ap/shim.ts', kernel: 'shim.ts' },
  /** This file's packages are built into it, so that users install none. */
  withPackages: 'src/ap/steps.ts',
  /** Rollup would drop the whole of `require('es-typeclasses/shim')()` if the bridge were free of side effects. */
  bridges: ['./dist/bridge/**'],
  /** A bundler that is given the source itself may drop no import. Without `.ts`, Vite would match dist/esm/src too. */
  sourceFiles: ['./auto.ts', './src/**/*.ts'],
};

const partners = new Map(Object.entries(LAYOUT.together).map((pair) => pair.map((file) => resolve(file))));

const reached = new Map();

function reachableFrom(id, graph) {
  if (!reached.has(id)) {
    const found = new Set([id]);
    for (const each of found) {
      for (const next of [...graph.getModuleInfo(each).importedIds, partners.get(each) ?? each]) found.add(next);
    }
    reached.set(id, found);
  }
  return reached.get(id);
}

/** Each other source file stays a file, which a bundler drops whole unless one of its exports is used. */
export function fileForBundlers(id, graph) {
  const isJoined = (bare) => reachableFrom(partners.get(bare), graph).has(id) && reachableFrom(id, graph).has(bare);
  const types = [...partners.keys()].filter(isJoined).map((bare) => basename(bare, '.ts'));
  return types.length ? `types/${types.join('-')}` : relative('src', id).replaceAll('\\', '/').slice(0, -'.ts'.length);
}

export const fileForNode = (id, graph) =>
  Object.keys(LAYOUT.forNode).find((name) => reachableFrom(resolve(LAYOUT.forNode[name]), graph).has(id));

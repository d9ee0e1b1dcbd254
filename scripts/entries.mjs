// Every file that the build makes, and the `exports` that reach them.
import { LAYOUT } from './bundle/layout.mjs';

/** The natives that have entry points of their own, with the name of each one's constructor. */
export const NATIVES = {
  array: 'Array',
  function: 'Function',
  string: 'String',
  number: 'Number',
  bigint: 'BigInt',
  boolean: 'Boolean',
};

/** `form` is what `require` gives: one `function`, an object of `names`, or `nothing`. */
const entry = (name, source, form, cjs = `dist/cjs/${name}.js`) => ({
  name,
  source: `${source}.ts`,
  form,
  cjs,
  esm: `dist/esm/${name}.mjs`,
  bridge: `dist/bridge/${name}.js`,
  types: `dist/types/${source}.d.ts`,
});

const role = (name, source, cjs) => entry(name, source, name.endsWith('auto') ? 'nothing' : 'function', cjs);

const LIBRARIES = ['prelude', 'pure', 'zip-array', 'aviary', 'parser', 'testing', 'keys/auto'];

// The es-shim API wants the first five at the root, and in this order.
export const ENTRIES = [
  role('index', 'src/entries/index', 'index.js'),
  role('auto', 'auto', 'auto.js'),
  role('polyfill', 'polyfill', 'polyfill.js'),
  role('implementation', 'src/entries/implementation', 'implementation.js'),
  role('shim', 'shim', 'shim.js'),
  role('unshim', 'src/entries/unshim'),
  ...LIBRARIES.map((name) => entry(name, `src/entries/${name}`, 'names')),
  ...['ap/shim', 'ap/auto', 'natives/shim', 'natives/auto'].map((name) => role(name, `src/entries/${name}`)),
  ...Object.keys(NATIVES).flatMap((part) =>
    ['polyfill', 'shim', 'auto'].map((name) =>
      role(`${part}/${name}`, `src/entries/per-native/${part}-${name}.generated`),
    ),
  ),
];

export const SCRIPTS = [
  { source: 'src/entries/ap/auto.ts', file: 'dist/ap.min.js' },
  { source: 'src/entries/script.ts', file: 'dist/es-typeclasses.min.js', globalName: 'ESTypeclasses' },
];

/**
 * A host takes one format for `import` and `require` alike, so that it sees one copy. A bundler that is given
 * conditions drops `module`, but most such builds set one of the last two. Jest cannot load the ES modules, and sets
 * `browser` in place of `node` for jsdom, so neither that nor the default can lead to them.
 */
const byHost = ({ cjs, esm }) => ({
  module: `./${esm}`,
  node: `./${cjs}`,
  worker: `./${esm}`,
  production: `./${esm}`,
  default: `./${cjs}`,
});

/** `require` must give these entries' functions, and not a namespace, so a bridge unwraps them. */
export const BRIDGED = ENTRIES.filter(({ form }) => form === 'function');

const bridged = ({ esm, bridge }) => ({ import: byHost({ esm, cjs: bridge }), default: `./${bridge}` });

/** The es-shim API wants a plain string in each target, so each is an array. */
const target = (each) => [
  { types: `./${each.types}`, ...(each.form === 'function' ? bridged(each) : byHost(each)) },
  `./${each.cjs}`,
];

const PUBLIC = [...ENTRIES, { ...ENTRIES.find(({ name }) => name === 'polyfill'), name: 'ap/polyfill' }];

/** For tools that do not read `exports`: where each path would be as a file, and the file that it stands for. */
export const PLAIN_PATHS = PUBLIC.map(({ name, cjs }) => [`${name}.js`, cjs]).filter(([path, cjs]) => path !== cjs);

/** Each file through which an entry that is imported for its effect can be reached. */
const EFFECTS = [
  ...ENTRIES.filter(({ name }) => name.endsWith('auto')).flatMap(({ name, cjs, esm }) => [`${name}.js`, cjs, esm]),
  ...SCRIPTS.map(({ file }) => file),
];

/** The fields of package.json that follow from the entries. */
export const manifestFields = {
  exports: Object.fromEntries([
    ...PUBLIC.map((each) => [each.name === 'index' ? '.' : `./${each.name}`, target(each)]),
    ...SCRIPTS.map(({ file }) => [`./${file}`, `./${file}`]),
    ['./package.json', './package.json'],
  ]),
  browser: Object.fromEntries(PLAIN_PATHS.map((pair) => pair.map((file) => `./${file}`))),
  imports: Object.fromEntries(BRIDGED.map((each) => [`#${each.name}`, byHost(each)])),
  typesVersions: { '*': Object.fromEntries(PUBLIC.slice(1).map(({ name, types }) => [name, [`./${types}`]])) },
  files: [
    ...PUBLIC.map(({ name }) => `/${name}.js`),
    ...['dist', 'conformance', 'docs', 'examples'].map((folder) => `/${folder}`),
  ],
  sideEffects: [...[...new Set(EFFECTS)].map((file) => `./${file}`), ...LAYOUT.bridges, ...LAYOUT.sourceFiles],
};

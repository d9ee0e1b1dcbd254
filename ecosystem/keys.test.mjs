// `/keys/auto` in each bundler. test/natives/keys.test.mjs tries every key with esbuild.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { test } from '../test/support/index.mjs';
import { keeping, resultsFor } from '../test/support/key-results.mjs';
import { runSuite } from '../test/support/suite.mjs';
import { BUNDLERS, rollupOf, runWebpack, viteOutput } from './support/bundlers.mjs';
import { inProject, output, run, writeInProject } from './support/programs.mjs';

test('one key gives its results in each bundler', async (t) => {
  for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
    for (const name of ['map', 'empty', 'compare', 'safeDivMod', 'enumFromTo', 'toRational']) {
      const [code, files] = [await bundle(writeInProject('key.mjs', keeping(name))), resultsFor(name)];
      t.deepEqual(runSuite(code, files), { ran: files.length, failures: [] }, `_${name}_, by ${bundler}`);
    }
  }
});

const MAIN = `import { _chain_, _map_ } from 'es-typeclasses/keys/auto';
  const installed = () => [Array, BigInt].flatMap((native) => Object.getOwnPropertySymbols(native.prototype))
    .map(({ description }) => description).filter((name) => name.includes('/')).sort();
  const first = [1, 2][_map_]((n) => n + 1)[_chain_]((n) => [n, -n]);
  import('./lazy.mjs').then(({ second }) => console.log(JSON.stringify([first, second, installed()])));`;

const LAZY = "import { _div_ } from 'es-typeclasses/keys/auto'; export const second = String((-7n)[_div_](2n));";

const NAMES = { entryFileNames: 'main.mjs', chunkFileNames: '[name]-[hash].mjs' };

/** Each writes `main.mjs` and its chunks into a folder. */
const SPLITTERS = {
  esbuild: (entry, outdir) =>
    buildSync({
      entryPoints: [entry],
      outdir,
      bundle: true,
      minify: true,
      splitting: true,
      format: 'esm',
      outExtension: { '.js': '.mjs' },
    }),
  Rollup: async (entry, dir) => (await rollupOf(entry)).write({ dir, ...NAMES }),
  webpack: (entry, path) =>
    runWebpack({ entry, target: 'node20', experiments: { outputModule: true }, output: { path, module: true } }),
  Vite: (input, outDir) =>
    viteOutput({ build: { write: true, outDir, modulePreload: false, rolldownOptions: { input, output: NAMES } } }),
};

test('a lazily loaded chunk has its own keys, and no bundle has the others', async (t) => {
  mkdirSync(inProject('split'));
  writeInProject('split/lazy.mjs', LAZY);
  const entry = writeInProject('split/main.mjs', MAIN);
  for (const [bundler, split] of Object.entries(SPLITTERS)) {
    const folder = inProject(`split/${bundler}`);
    await split(entry, folder);
    const files = readdirSync(folder).map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
    t.deepEqual(
      JSON.parse(output(process.execPath, [`${folder}/main.mjs`])),
      [[2, -2, 3, -3], '-4', ['chain', 'div', 'map'].map((name) => `es-typeclasses/${name}`)],
      bundler,
    );
    t.ok(files.length > 1 && !files.join('').includes('"Nothing"'), `${bundler} splits, and leaves the data types out`);
  }
});

test('a shared chunk may run before the auto of an entry, unless it imports what it needs', async (t) => {
  const SHARED = {
    'with nothing': ['export const value = [String].ap(1);', false],
    'with its own auto': ["import 'es-typeclasses/ap/auto'; export const value = [String].ap(1);", true],
    'with a key': ["import { _map_ } from 'es-typeclasses/keys/auto'; export const value = [1][_map_](String);", true],
  };
  const builders = {
    esbuild: (entryPoints, outdir) =>
      buildSync({ entryPoints, outdir, bundle: true, splitting: true, format: 'esm', outExtension: { '.js': '.mjs' } }),
    Vite(input, outDir) {
      const rolldownOptions = { input, output: { ...NAMES, entryFileNames: '[name].mjs' } };
      return viteOutput({ build: { write: true, outDir, modulePreload: false, rolldownOptions } });
    },
  };
  mkdirSync(inProject('order'));
  const uses = "import { value } from './shared.mjs'; console.log(value[0]);";
  const entries = [
    writeInProject('order/first.mjs', `import 'es-typeclasses/auto'; ${uses}`),
    writeInProject('order/second.mjs', uses),
  ];
  for (const [name, [source, works]] of Object.entries(SHARED)) {
    writeInProject('order/shared.mjs', source);
    for (const [bundler, build] of Object.entries(builders)) {
      await build(entries, inProject(`order/${bundler}`));
      const { stdout, stderr } = run(process.execPath, [`order/${bundler}/first.mjs`]);
      t.match(stdout + stderr, works ? /^1\n$/ : /\.ap is not a function/, `${bundler}, ${name}`);
    }
  }
});

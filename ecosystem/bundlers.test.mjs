import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { IMPORTS } from '../bench/budgets.mjs';
import { test } from '../test/support/index.mjs';
import { tryRealmChanges } from '../test/support/realm-trials.mjs';
import { runSuite, suiteFiles } from '../test/support/suite.mjs';
import { BUNDLERS, rollupOf } from './support/bundlers.mjs';
import { writeInProject } from './support/programs.mjs';

const PARTS = ['ap', 'array', 'function', 'string', 'number', 'bigint', 'boolean'];

const INSTALLERS = {
  'import.mjs': "import 'es-typeclasses/auto';",
  'require.cjs': "require('es-typeclasses/auto');",
  'shim.cjs': "require('es-typeclasses/shim')();",
  'shim.mjs': "import shim from 'es-typeclasses/shim'; shim();",
  'parts.mjs': PARTS.map((part) => `import 'es-typeclasses/${part}/auto';`).join('\n'),
};

const USES_PURE = `import { _append_, Just } from 'es-typeclasses/prelude';
  import { divMod, show } from 'es-typeclasses/pure';
  globalThis.result = show([Just('a')[_append_](Just('b')), divMod(-7n, 2n), 'ap' in []]);`;

const USES_KEY = "import { _map_ } from 'es-typeclasses/prelude'; globalThis.result = _map_;";

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(name, async (t) => {
    const files = suiteFiles();
    for (const [file, source] of Object.entries(INSTALLERS)) {
      const code = await bundle(writeInProject(file, source));
      t.deepEqual(runSuite(code, files), { ran: files.length, failures: [] }, `${file} installs everything`);
    }
    const pure = await bundle(writeInProject('pure.mjs', USES_PURE));
    t.equal(runInNewContext(`${pure};result`), '[Just("ab"), Pair(-4n)(1n), false]', '/pure keeps its instances');
    const key = await bundle(writeInProject('key.mjs', USES_KEY));
    t.equal(runInNewContext(`${key};result`), Symbol.for('es-typeclasses/map'), 'one key works');
    t.notOk(key.includes('Nothing'), 'and brings no type with it');
  });
}

const SLOPPY = {
  ...BUNDLERS,
  'Rollup with strict off': async (entry) =>
    (await (await rollupOf(entry)).generate({ format: 'iife', strict: false })).output[0].code,
};

for (const [name, bundle] of Object.entries(SLOPPY)) {
  test(`${name} builds each entry point that changes the realm`, (t) =>
    tryRealmChanges(t, (source) => bundle(writeInProject('realm.mjs', source))));
}

test('Rollup, webpack and Vite drop what esbuild drops', async (t) => {
  for (const { name, contents } of IMPORTS.filter(({ budget }) => budget > 1000)) {
    const entry = writeInProject(
      'size.mjs',
      contents.replace(/^export (\{.*\})(.*)/gm, 'import $1$2 globalThis.kept = $1;'),
    );
    const sizes = {};
    for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
      sizes[bundler] = gzipSync(transformSync(await bundle(entry), { minify: true }).code).length;
    }
    t.ok(Math.max(...Object.values(sizes)) <= sizes.esbuild * 1.05, `${name}: ${JSON.stringify(sizes)}`);
  }
});

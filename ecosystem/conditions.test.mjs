// Builds and hosts that set conditions of their own, and so lack `module`. docs/other-tools.md gives each setting.
import { buildSync } from 'esbuild';
import { createServer } from 'vite';
import { test } from '../test/support/index.mjs';
import { keeping } from '../test/support/key-results.mjs';
import { fromPackages, inProject, onPath, output, testWith, writeInProject } from './support/programs.mjs';

const BOTH_WAYS = `import shim from 'es-typeclasses/shim';
import { Just } from 'es-typeclasses/prelude';
require('es-typeclasses/shim')();
const isInstalled = 'ap' in [];
require('es-typeclasses/unshim')();
const isOne = shim === require('es-typeclasses/shim') && Just === require('es-typeclasses/prelude').Just;
console.log(isOne && isInstalled && !('ap' in []));`;

/** `bundle` turns an entry file into a module. */
function tryBuild(t, name, bundle, drops) {
  const code = bundle(writeInProject('one-key.mjs', keeping('map')));
  t.equal(!code.includes('Nothing'), drops, `${name} ${drops ? 'drops' : 'keeps'} what is not used`);
  const built = writeInProject('both-ways.out.mjs', bundle(writeInProject('both-ways.js', BOTH_WAYS)));
  t.equal(output(process.execPath, [built]), 'true', `${name} has one copy`);
}

test('esbuild with conditions', (t) => {
  for (const [platform, conditions, drops] of [
    ['browser', ['workerd', 'worker', 'browser'], true],
    ['neutral', ['worker'], true],
    ['browser', ['production'], true],
    ['neutral', undefined, false],
    ['neutral', ['module'], true],
    ['browser', ['development'], false],
    ['browser', ['development', 'module'], true],
    ['node', ['production'], false],
    ['node', ['production', 'module'], true],
  ]) {
    const options = { bundle: true, format: 'esm', write: false, platform, conditions };
    const bundle = (entry) => buildSync({ ...options, entryPoints: [entry] }).outputFiles[0].text;
    tryBuild(t, `${platform} with ${conditions ?? 'none'}`, bundle, drops);
  }
});

testWith('bun build', [fromPackages('@oven/bun-linux-x64/bin/bun'), ...onPath('bun')], (t, bun) => {
  for (const [flags, drops] of [
    ['--target=node', false],
    ['--target=node --conditions=module', true],
  ]) {
    tryBuild(t, flags, (entry) => output(bun, ['build', entry, ...flags.split(' ')]), drops);
  }
});

test("Vite's dev SSR, set up for an edge worker, imports every entry", async (t) => {
  const conditions = ['workerd', 'worker', 'browser'];
  const server = await createServer({
    root: inProject(),
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false, watch: null },
    ssr: { noExternal: true, resolve: { conditions } },
  });
  t.teardown(() => server.close());
  const paths = [
    '/polyfill',
    '/implementation',
    '/shim',
    '/unshim',
    '/ap/shim',
    '/array/polyfill',
    '/prelude',
    '/pure',
  ];
  const imports = paths.map((path, i) => `export * as entry${i} from 'es-typeclasses${path}';`).join('');
  const file = writeInProject(
    'ssr.mjs',
    `import ap from 'es-typeclasses'; export const result = ap([String], 1); ${imports}`,
  );
  t.deepEqual((await server.ssrLoadModule(file)).result, ['1']);
});

test('Node has one copy under those conditions', (t) => {
  const header = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
  const file = writeInProject('both-ways.mjs', `${header}${BOTH_WAYS}`);
  t.equal(output(process.execPath, ['--conditions=worker', '--conditions=production', file]), 'true');
});

// Tools that do not read `exports`, or that need a setting. Each known limit is held with its way round.
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import js from '@eslint/js';
import browserify from 'browserify';
import { Linter } from 'eslint';
import { format } from 'prettier';
import { ROOT, test } from '../test/support/index.mjs';
import { fromPackages, inProject, output, run, writeInProject } from './support/programs.mjs';

const PATHS = Object.keys(JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8')).exports)
  .filter((path) => !/\.js|testing/.test(path))
  .map((path) => path.replace('.', 'es-typeclasses'));

const EVERY_PATH = `${PATHS.map((path) => `require('${path}');`).join('\n')}
  const { _safeAt_, Just, Nothing } = require('es-typeclasses/prelude');
  const { safeDiv } = require('es-typeclasses/pure');
  const { read } = require('es-typeclasses/parser');
  const isOneCopy = [[][_safeAt_](0), safeDiv(1n, 0n), read('Nothing').value].every((each) => each === Nothing);
  const isInstalled = [String].ap(Just(1))[0];
  require('es-typeclasses/unshim')();
  globalThis.result = [isOneCopy, isInstalled, 'ap' in [], _safeAt_ in []].join();`;

const resultOf = (code) => runInNewContext(`${code};\nresult`, { console });

/** A project with the package as it is packed or, as after `npm link`, with only the files of a checkout. */
function projectWith(name, isPacked) {
  const folder = `${name}-${isPacked ? 'packed' : 'linked'}`;
  const copy = inProject(`${folder}/node_modules/es-typeclasses`);
  mkdirSync(copy, { recursive: true });
  const built = ['package.json', 'dist', 'index.js', 'auto.js', 'shim.js', 'polyfill.js', 'implementation.js'];
  for (const file of isPacked ? ['.'] : built) {
    cpSync(inProject(`node_modules/es-typeclasses/${file}`), `${copy}/${file}`, { recursive: true });
  }
  writeInProject(`${folder}/package.json`, '{}');
  writeInProject(`${folder}/main.js`, EVERY_PATH);
  return inProject(folder);
}

const METRO = `module.exports = {
  watchFolders: [${JSON.stringify(fromPackages('metro-runtime'))}],
  cacheStores: [],
  maxWorkers: 1,
  reporter: { update() {} },
  resolver: { extraNodeModules: { 'metro-runtime': ${JSON.stringify(fromPackages('metro-runtime'))} }, unstable_enablePackageExports: false, useWatchman: false },
};`;

for (const isPacked of [true, false]) {
  const form = isPacked ? 'the tarball' : 'a checkout';

  test(`browserify finds every path of ${form}`, async (t) => {
    const bundler = browserify(`${projectWith('browserify', isPacked)}/main.js`);
    t.equal(resultOf(await promisify(bundler.bundle).call(bundler)), 'true,Just(1),false,false');
  });

  test(`Metro, with package exports off, finds every path of ${form}`, (t) => {
    const folder = projectWith('metro', isPacked);
    writeInProject(`${folder}/metro.config.js`, METRO);
    output(process.execPath, [fromPackages('metro/src/cli.js'), 'build', 'main.js', '--out', 'out.js'], folder);
    t.equal(resultOf(readFileSync(`${folder}/out.js`, 'utf8')), 'true,Just(1),false,false');
  });
}

const webpack4With = (
  rules,
  options = "mode: 'none', entry: './main.js'",
) => `require(${JSON.stringify(fromPackages('webpack4'))})(
  { ${options}, module: { rules: ${rules} } },
  (error, stats) => console.log(error ?? stats.toString('errors-only')),
);`;

const LOWERING = `module.exports = (code) =>
  require(${JSON.stringify(fromPackages('@swc/core'))}).transformSync(code, { env: { targets: 'chrome 79' } }).code;`;

test('webpack 4 needs the package lowered', (t) => {
  const folder = projectWith('webpack4', true);
  writeInProject(`${folder}/lower.js`, LOWERING);
  const errorsWith = (rules) =>
    run(process.execPath, ['--openssl-legacy-provider', '-e', webpack4With(rules)], folder).stdout;
  t.match(errorsWith('[]'), /Module parse failed/);
  t.equal(errorsWith("[{ include: /es-typeclasses/, loader: './lower.js' }]").trim(), '');
  t.equal(resultOf(readFileSync(`${folder}/dist/main.js`, 'utf8')), 'true,Just(1),false,false');
});

test('webpack 4, for Node and in production mode, drops no auto', (t) => {
  const folder = projectWith('webpack4-production', true);
  writeInProject(`${folder}/lower.js`, LOWERING);
  const autos = PATHS.filter((path) => path.endsWith('/auto') && !path.includes('keys'));
  const entries = autos.map((path, i) => {
    const isInstalled = `[Array, Function, String, Number, BigInt, Boolean].some(({ prototype }) =>
      prototype.ap || Object.getOwnPropertySymbols(prototype).some((key) => /es-typeclasses/.test(key.description)))`;
    return [i, writeInProject(`${folder}/auto-${i}.js`, `import '${path}'; console.log(${isInstalled});`)];
  });
  const options = `mode: 'production', target: 'node', optimization: { minimize: false }, entry: ${JSON.stringify(Object.fromEntries(entries))}`;
  const build = webpack4With("[{ include: /es-typeclasses/, loader: './lower.js' }]", options);
  t.equal(output(process.execPath, ['--openssl-legacy-provider', '-e', build], folder), '');
  t.deepEqual(
    autos.filter((_, i) => output(process.execPath, [`dist/${i}.js`], folder) !== 'true'),
    [],
  );
});

const CHAIN = `import { _chain_, _filter_, _map_ } from 'es-typeclasses/keys/auto';
export const pairs = [1, 2][_map_]((number) => number + 1)[_filter_]((number) => number > 2)[_chain_]((number) => [number, -number]);`;

test("Prettier's layout of a chain needs one rule of ESLint turned off", async (t) => {
  const formatted = await format(CHAIN, { parser: 'babel' });
  const brokenRules = (...config) => [...new Set(new Linter().verify(formatted, config).map(({ ruleId }) => ruleId))];
  t.deepEqual(brokenRules(js.configs.recommended), ['no-unexpected-multiline']);
  t.deepEqual(brokenRules(js.configs.recommended, { rules: { 'no-unexpected-multiline': 'off' } }), []);
});

test('a test for ap before shim() skips the symbol methods, and shim() alone does not', (t) => {
  const hasMapAfter = (code) =>
    output(process.execPath, [
      '-p',
      `require('es-typeclasses/ap/auto'); ${code}; Symbol.for('es-typeclasses/map') in []`,
    ]);
  t.equal(hasMapAfter("if (!Array.prototype.ap) require('es-typeclasses/shim')()"), 'false');
  t.equal(hasMapAfter("require('es-typeclasses/shim')()"), 'true');
});

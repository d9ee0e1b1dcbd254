import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { ROOT, test } from './support/index.mjs';
import { runSuite, suiteFiles } from './support/suite.mjs';

const script = (name) => readFileSync(createRequire(import.meta.url).resolve(`es-typeclasses/dist/${name}`), 'utf8');

const bundled = (contents) =>
  buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false }).outputFiles[0].text;

function failuresWith(prelude, files) {
  const { ran, failures } = runSuite(prelude, files);
  return ran === files.length && ran > 50 ? failures : ['too few files ran'];
}

const apFiles = suiteFiles('ap/');

/** Installs the rest of what the suite looks for, and then puts another form in the place of `ap`. */
const withForm = (code) => `${script('ap.min.js')};\n${bundled(code)}`;

test('the script of everything passes the whole suite', (t) => {
  t.deepEqual(failuresWith(script('es-typeclasses.min.js'), suiteFiles()), []);
});

test('a bundle that lost strict mode passes the whole suite', (t) => {
  const bundle = bundled("import 'es-typeclasses/auto';").replace(/^"use strict";/, '');
  t.deepEqual(failuresWith(bundle, suiteFiles()), []);
});

test('every form of ap passes one suite', (t) => {
  t.deepEqual(failuresWith(script('ap.min.js'), apFiles), [], 'tuned');
  const steps = "import ap from 'es-typeclasses/implementation'; Array.prototype.ap = ap;";
  t.deepEqual(failuresWith(withForm(steps), apFiles), [], 'spec steps');
  const bound = `import ap from 'es-typeclasses';
    Array.prototype.ap = { ap(_) { 'use strict'; return Reflect.apply(ap, undefined, [this].concat([].slice.call(arguments))); } }.ap;`;
  t.deepEqual(failuresWith(withForm(bound), apFiles), [], 'bound');
});

test('the suite fails the obvious one-liner', (t) => {
  const naive = 'Array.prototype.ap = function (...a) { return this.map(f => f(...a)) }';
  const failed = failuresWith(naive, apFiles).map((failure) => failure.split(':')[0]);
  for (const name of ['receiver-array-like', 'prop-desc', 'length', 'not-a-constructor', 'proxy-order', 'for-in']) {
    t.ok(failed.includes(`ap/${name}.js`), name);
  }
  t.notOk(failed.includes('ap/result.js'), 'it passes what it gets right');
});

test('every file fails with nothing installed', (t) => {
  t.equal(failuresWith('', suiteFiles()).length, suiteFiles().length);
});

test('the scripts add one global, or none', (t) => {
  const globalsOf = (name) => {
    const context = {};
    runInNewContext(script(name), context);
    return context;
  };
  t.deepEqual(Object.keys(globalsOf('ap.min.js')), []);
  const { ESTypeclasses, ...others } = globalsOf('es-typeclasses.min.js');
  t.deepEqual(others, {});
  const { Just, _map_, pure, zipArray, aviary } = ESTypeclasses;
  t.equal(pure.show(Just(1)[_map_](aviary.kestrel(zipArray.ZipArray([2])))), 'Just(ZipArray([2]))');
});

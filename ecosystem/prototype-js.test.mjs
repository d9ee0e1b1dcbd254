// Prototype.js deletes `Array.prototype.entries`, and replaces `Array.from`, `Object.values` and many array methods.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { programsOf } from '../test/support/doc-examples.mjs';
import { ROOT, test } from '../test/support/index.mjs';
import { suiteFiles } from '../test/support/suite.mjs';
import { testInChromium } from './support/browser.mjs';
import { everyExport, scriptWithTesting } from './support/every-export.mjs';
import { skipOrFail } from './support/programs.mjs';
import { trial } from './support/trial.mjs';

/** From Debian's libjs-prototype. */
const PROTOTYPE = '/usr/share/javascript/prototype/prototype-1.7.3.js';

const files = suiteFiles();

/** The docs' programs that import only the package. Each is a function that gives its results and errors, as texts. */
const programs = readdirSync(join(ROOT, 'docs'))
  .flatMap((page) => programsOf(readFileSync(join(ROOT, 'docs', page), 'utf8')))
  .filter(
    ({ source }) => !/from '(?!es-typeclasses\/(prelude|pure|parser|aviary|zip-array)')|\bawait\b|shim\(/.test(source),
  )
  .map(({ source, language }) => {
    const recording = source.replace(/^(\s*)(\S.*?);\s+\/\/ (=>|throws) .*$/gm, '$1record(() => ($2));');
    return `(require, record, module) => {${transformSync(recording, { loader: language, format: 'cjs' }).code}}`;
  });

const PAGE = `
  var $262 = { createRealm: () => ({ global: document.body.appendChild(document.createElement('iframe')).contentWindow }) };
  var report = ${trial(files)};
  var uses = (${everyExport})(ESTypeclasses, [${programs}]);`;

const pageOf = (...names) =>
  `<!doctype html><body>${names.map((name) => `<script src="/${name}.js"></script>`).join('')}`;

const site = () => ({
  '/': pageOf('package', 'page'),
  '/before': pageOf('prototype', 'package', 'page'),
  '/after': pageOf('package', 'prototype', 'page'),
  '/prototype.js': readFileSync(PROTOTYPE, 'utf8'),
  '/package.js': scriptWithTesting(),
  '/page.js': PAGE,
});

async function compareWithPlainPage(t, page) {
  const expected = JSON.parse(await page.evaluate('uses'));
  t.ok(Object.keys(expected).length > 400, `${Object.keys(expected).length} exports and programs`);
  for (const when of ['before', 'after']) {
    await page.goto(new URL(when, page.url()).href);
    t.deepEqual(await page.evaluate('[Prototype.Version, typeof [].entries]'), ['1.7.3', 'undefined']);
    const uses = JSON.parse(await page.evaluate('uses'));
    const differing = Object.keys(expected).filter((name) => uses[name] !== expected[name]);
    t.deepEqual(differing, [], `loaded ${when} the package, it changes no answer`);
    const { suite, disagreements } = JSON.parse(await page.evaluate('report'));
    t.deepEqual([suite.ran, disagreements], [files.length, []], 'the GHC cases');
    // Prototype.js puts enumerable methods on arrays, so a for-in shows those.
    t.deepEqual(
      suite.failures.map((failure) => failure.split(':')[0]),
      ['ap/for-in.js'],
      'the suite',
    );
  }
}

if (existsSync(PROTOTYPE)) testInChromium('Beside Prototype.js', site, compareWithPlainPage, "'self' 'unsafe-inline'");
else test('Beside Prototype.js', (t) => skipOrFail(t, 'not installed'));

import { createRequire } from 'node:module';
import { transformSync } from '@swc/core';
import { buildSync } from 'esbuild';
import { ROOT, test } from '../test/support/index.mjs';
import { suiteExpression, suiteFiles } from '../test/support/suite.mjs';
import { inProject, onPath, output, testWith, writeInProject } from './support/programs.mjs';
import { checkReport, trial } from './support/trial.mjs';

const coreJs = createRequire(import.meta.url).resolve('core-js/full');

const ORDERS = { before: [coreJs, 'es-typeclasses/auto'], after: ['es-typeclasses/auto', coreJs] };

for (const [when, paths] of Object.entries(ORDERS)) {
  test(`core-js/full, loaded ${when} the package`, (t) => {
    const files = suiteFiles();
    const program = `${JSON.stringify(paths)}.forEach(require);
      const ESTypeclasses = { ...require('es-typeclasses/prelude'), pure: require('es-typeclasses/pure') };
      const $262 = { createRealm: () => ({ global: require('vm').runInNewContext('globalThis') }) };
      console.log(${trial(files)});`;
    checkReport(t, output(process.execPath, [writeInProject('with-core-js.cjs', program)]), files);
  });
}

/** The recipe that docs/conformance.md gives. */
function loweredToEs5() {
  const contents = "import 'core-js/stable'; import 'es-typeclasses/ap/auto';";
  const nodePaths = [`${ROOT}/node_modules`];
  const bundle = buildSync({ stdin: { contents, resolveDir: inProject() }, nodePaths, bundle: true, write: false });
  return transformSync(bundle.outputFiles[0].text, { isModule: false, jsc: { target: 'es5' } }).code;
}

/** ES5 has no way to give these. In it, every function is a constructor. */
const BEYOND_ES5 = ['class', 'cross-realm', 'Proxy', 'Reflect.construct'];

testWith('Duktape, with core-js/stable and /ap/auto lowered by SWC', onPath('duk'), (t, duk) => {
  const files = suiteFiles('ap/').filter(({ features }) => !features.some((feature) => BEYOND_ES5.includes(feature)));
  const file = writeInProject('es5.js', `${loweredToEs5()}\nprint(JSON.stringify(${suiteExpression(files)}));`);
  t.deepEqual(
    JSON.parse(output(duk, [file])),
    { ran: files.length, failures: [] },
    `${files.length} files of the suite`,
  );
});

import { getQuickJS } from 'quickjs-emscripten';
import { ROOT, test } from '../test/support/index.mjs';
import { suiteFiles } from '../test/support/suite.mjs';
import { fromPackages, onPath, output, testWith, writeInProject } from './support/programs.mjs';
import { checkReport, script, trial } from './support/trial.mjs';

const files = suiteFiles();

const RUNTIMES = {
  'Node 14': [fromPackages('../.engines/node-14/bin/node')],
  'Node 26': [fromPackages('../.engines/node-26/bin/node')],
  Bun: [fromPackages('@oven/bun-linux-x64/bin/bun'), ...onPath('bun')],
  Deno: [fromPackages('@deno/linux-x64-glibc/deno'), ...onPath('deno')],
};

// These load the package as a user would, and not through the script.
const LOADERS = {
  cjs: `require('es-typeclasses/auto');
    const vm = require('vm');
    const ESTypeclasses = { ...require('es-typeclasses/prelude'), pure: require('es-typeclasses/pure') };`,
  mjs: `import 'es-typeclasses/auto';
    import vm from 'vm';
    import * as prelude from 'es-typeclasses/prelude';
    import * as pure from 'es-typeclasses/pure';
    const ESTypeclasses = { ...prelude, pure };`,
};

for (const [name, candidates] of Object.entries(RUNTIMES)) {
  for (const [extension, loader] of Object.entries(LOADERS)) {
    testWith(`${name}, from .${extension}`, candidates, (t, program) => {
      const host = "const $262 = { createRealm: () => ({ global: vm.runInNewContext('globalThis') }) };";
      const file = writeInProject(`trial.${extension}`, `${loader}\n${host}\nconsole.log(${trial(files)});`);
      checkReport(t, output(program, name === 'Deno' ? ['run', '--allow-read', '--no-remote', file] : [file]), files);
    });
  }
}

testWith('Bun, on a linked clone, takes the built files and not the sources beside them', RUNTIMES.Bun, (t, bun) => {
  t.equal(output(bun, ['--print', "require('./auto.js'); [String].ap(1).join()"], ROOT), '1');
});

const SHELLS = [
  ['JavaScriptCore', onPath('jsc'), 'createGlobalObject()'],
  ['SpiderMonkey', onPath('js102'), 'newGlobal()'],
];

for (const [name, candidates, newRealm] of SHELLS) {
  testWith(name, candidates, (t, program) => {
    const host = `var $262 = { createRealm: () => ({ global: ${newRealm} }) };`;
    checkReport(
      t,
      output(program, [writeInProject('shell.js', `${script()}\n${host}\nprint(${trial(files)});`)]),
      files,
    );
  });
}

test('QuickJS', async (t) => {
  const runtime = (await getQuickJS()).newRuntime();
  const [context, other] = [runtime.newContext(), runtime.newContext()];
  context.setProp(context.global, 'otherGlobal', other.global);
  const host = 'var $262 = { createRealm: () => ({ global: otherGlobal }) };';
  const report = context.unwrapResult(context.evalCode(`${script()}\n${host}\n${trial(files)}`));
  checkReport(t, context.getString(report), files);
});

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { ROOT, test } from '../test/support/index.mjs';
import { installedProject, npm, scratchDirectory } from '../test/support/installed.mjs';
import { TSC } from '../test/support/types.mjs';
import { fromPackages, output, run } from './support/programs.mjs';

const { tarball } = installedProject();

test('publint', async (t) => {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer }, strict: true });
  // es-shim-api refuses a target that is a bare object of conditions, so the arrays have to stay. `browser` is for
  // tools that cannot read what publint suggests in its place.
  // For a worker, the main entry is an ES module with the types of the CommonJS one, which describe it truly.
  const isKnown = ({ code, path }) =>
    /^(EXPORTS_FALLBACK_ARRAY_USE|USE_EXPORTS_OR_IMPORTS_BROWSER)$/.test(code) ||
    (code === 'EXPORTS_TYPES_INVALID_FORMAT' && path[1] === '.');
  t.deepEqual(
    messages.filter((message) => !isKnown(message)),
    [],
    'nothing to report but those three',
  );
});

test('@arethetypeswrong/cli', (t) => {
  const scripts = ['dist/ap.min.js', 'dist/es-typeclasses.min.js'];
  const args = [fromPackages('@arethetypeswrong/cli/dist/index.js'), tarball, '--no-definitely-typed', '--format=json'];
  const { status, stdout } = run(process.execPath, [...args, '--exclude-entrypoints', ...scripts]);
  t.equal(status, 0, 'no problems');
  if (status) console.log(stdout.slice(-2000));
});

/** A repository of the files as they are now, committed or not. */
function repository() {
  const directory = scratchDirectory();
  const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });
  for (const file of git(ROOT, 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n')) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(directory, file));
  }
  git(directory, 'init', '--quiet');
  git(directory, 'add', '.');
  git(
    directory,
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '--message=Snapshot',
  );
  return directory;
}

const MAIN_JOB = `
  const [slug, words] = [(text: string) => text.replace(' ', '-'), (text: string) => text.split(' ').length].ap('a b');
  const third: bigint = (1 / 3)[P._toRational_]().den;
  console.log([slug, words, third, (-7n)[P._divMod_](2n), [1, 2][P._chain_]((x) => [x, -x])][P._show_]());`;

const PROGRAMS = {
  'main.mts': `import 'es-typeclasses/auto'; import * as P from 'es-typeclasses/prelude';${MAIN_JOB}`,
  'main.cts': `import 'es-typeclasses/auto'; import P = require('es-typeclasses/prelude');${MAIN_JOB}`,
};

const SOURCES = { 'the tarball': () => tarball, 'a git URL': () => `git+${pathToFileURL(repository())}` };

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name}`, (t) => {
    const cwd = scratchDirectory();
    writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
    npm(`install "${source()}"`, cwd);
    for (const [file, text] of Object.entries(PROGRAMS)) {
      writeFileSync(join(cwd, file), text);
      output(process.execPath, [TSC, '--strict', '--module', 'nodenext', file], cwd);
      const printed = output(process.execPath, [file.replace(/ts$/, 'js')], cwd);
      t.equal(printed, '["a-b", 2, 3n, Pair(-4n)(1n), [1, -1, 2, -2]]', `${file} compiles and runs`);
    }
    t.equal(
      output(process.execPath, ['-p', "require('es-typeclasses/implementation').call([String], 1)[0]"], cwd),
      '1',
      '/implementation works',
    );
    t.deepEqual(
      readdirSync(join(cwd, 'node_modules')).filter((entry) => entry[0] !== '.'),
      ['es-typeclasses'],
      'alone',
    );
  });
}

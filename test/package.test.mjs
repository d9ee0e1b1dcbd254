import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { inNewProcess, ROOT, test } from './support/index.mjs';
import { installedProject, scratchDirectory } from './support/installed.mjs';

const require = createRequire(import.meta.url);

test('es-shim-api passes inside the installed package', (t) => {
  const args = [
    '-r',
    require.resolve('core-js/actual'),
    join(ROOT, 'node_modules/@es-shims/api/api.mjs'),
    '--type=method',
  ];
  const cwd = join(installedProject().directory, 'node_modules/es-typeclasses');
  const { status, stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  t.deepEqual(
    stdout.split('\n').filter((line) => line.startsWith('not ok')),
    [],
  );
  t.match(stdout, /# pass +[1-9]/);
  t.equal(status, 0);
});

test('the tarball holds only what users need', (t) => {
  const needed =
    /^([\w-]+\.js|\w+\/(auto|polyfill|shim)\.js|package\.json|README\.md|LICENSE|(dist|docs|conformance|examples)\/.*)$/;
  t.deepEqual(
    installedProject().files.filter((file) => !needed.test(file)),
    [],
  );
});

test('every path is a file too, for tools that do not read exports', (t) => {
  const mismatches = inNewProcess(
    () =>
      Object.keys(require('es-typeclasses/package.json').exports)
        .filter((path) => !/\.js/.test(path))
        .filter(
          (path) => require(`./node_modules/es-typeclasses/${path}`) !== require(path.replace('.', 'es-typeclasses')),
        ),
    { cwd: installedProject().directory },
  );
  t.deepEqual(mismatches, []);
  t.notOk(existsSync(join(ROOT, 'prelude.js')) || existsSync(join(ROOT, 'keys')), 'and none stays in the checkout');
});

test('import and require give the same objects', (t) => {
  const mismatches = inNewProcess(
    async () => {
      const paths = Object.keys(require('es-typeclasses/package.json').exports).filter(
        (path) => !/\.js|auto/.test(path),
      );
      const results = paths.map(async (path) => {
        const name = path.replace('.', 'es-typeclasses');
        const [required, imported] = [require(name), await import(name)];
        const names = Object.keys(required);
        const isSame =
          typeof required === 'function'
            ? required === imported.default
            : names.length > 0 && names.every((key) => required[key] === imported[key]);
        return isSame ? [] : [name];
      });
      return (await Promise.all(results)).flat();
    },
    { cwd: installedProject().directory },
  );
  t.deepEqual(mismatches, []);
});

test('a bundler too gives import and require the same objects', (t) => {
  const contents = `
    import shim from 'es-typeclasses/shim';
    import { Just } from 'es-typeclasses/prelude';
    results.push(shim === require('es-typeclasses/shim'), Just === require('es-typeclasses/prelude').Just);
    require('es-typeclasses/ap/auto');
    results.push([String].ap(1)[0]);`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: installedProject().directory },
    bundle: true,
    write: false,
  });
  const results = [];
  runInNewContext(outputFiles[0].text, { results });
  t.deepEqual(results, [true, true, '1']);
});

test('the package needs no other, and carries the licences of what it holds', (t) => {
  const root = join(installedProject().directory, 'node_modules/es-typeclasses');
  const { dependencies, optionalDependencies, peerDependencies, peerDependenciesMeta } = require(
    `${root}/package.json`,
  );
  t.deepEqual([dependencies, optionalDependencies], [undefined, undefined]);
  t.ok(Object.keys(peerDependencies).every((name) => peerDependenciesMeta[name].optional));
  const outside = inNewProcess(
    () => {
      for (const path of Object.keys(require('es-typeclasses/package.json').exports)) {
        if (!/testing|\.js/.test(path)) require(path.replace('.', 'es-typeclasses'));
      }
      return Object.keys(require.cache).filter((file) => !/node_modules.es-typeclasses.(?!node_modules)/.test(file));
    },
    { cwd: installedProject().directory },
  );
  t.deepEqual(outside, []);
  t.match(
    readFileSync(`${root}/dist/THIRD-PARTY-LICENSES.txt`, 'utf8'),
    /es-abstract \d[^]*Permission is hereby granted/,
  );
});

test('without fast-check, /testing says what to install', (t) => {
  const cwd = scratchDirectory();
  cpSync(join(installedProject().directory, 'node_modules/es-typeclasses'), join(cwd, 'node_modules/es-typeclasses'), {
    recursive: true,
  });
  const messages = inNewProcess(
    () => {
      const loads = [async () => require('es-typeclasses/testing'), () => import('es-typeclasses/testing')];
      return Promise.all(loads.map((load) => load().catch((error) => error.message)));
    },
    { cwd },
  );
  for (const message of messages) t.match(message, /npm install --save-dev fast-check$/);
});

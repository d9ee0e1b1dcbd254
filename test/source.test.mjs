// The source is a working program by itself. The build only packs it.
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { inNewProcess, ROOT, test } from './support/index.mjs';
import { scratchDirectory } from './support/installed.mjs';
import { runSuite, suiteFiles } from './support/suite.mjs';

/** A copy with no built file in it, which an import could find in place of the source. */
function sourceAlone() {
  const directory = scratchDirectory();
  for (const file of ['src', 'auto.ts', 'shim.ts', 'polyfill.ts', 'package.json']) {
    cpSync(join(ROOT, file), join(directory, file), { recursive: true });
  }
  return directory;
}

/** For each entry point, an expression that needs the instances of a type which it only returns. */
const USES = {
  pure: 'entry.safeDiv(6n, 2n).map(String).toEither().toValidation().toEither().fromRight()',
  prelude: 'entry.fromNullable(3).map(String).fromJust()',
  parser: "entry.parse(entry.optional(entry.string('3')), '3').fromRight().fromJust()",
  'keys/auto': "[3][entry._safeAt_](0).map(String)[entry._foldl_](() => String, '')",
};

test('each entry point works when plain esbuild bundles it', (t) => {
  const absWorkingDir = sourceAlone();
  const bundled = (file) =>
    buildSync({ absWorkingDir, entryPoints: [file], bundle: true, globalName: 'entry', write: false });
  for (const [name, use] of Object.entries(USES)) {
    const { outputFiles, warnings } = bundled(`src/entries/${name}.ts`);
    t.deepEqual([runInNewContext(`${outputFiles[0].text};${use}`), warnings], ['3', []], name);
  }
  const files = suiteFiles();
  t.deepEqual(runSuite(bundled('auto.ts').outputFiles[0].text, files), { ran: files.length, failures: [] }, 'auto');
});

test('each entry point works when each file is only stripped of its types', (t) => {
  const cwd = sourceAlone();
  const entryPoints = readdirSync(cwd, { recursive: true }).filter((file) => file.endsWith('.ts'));
  buildSync({ absWorkingDir: cwd, entryPoints, format: 'cjs', outdir: '.' });
  for (const [name, use] of Object.entries(USES)) {
    t.equal(inNewProcess(`(entry = require('./src/entries/${name}.js')) => ${use}`, { cwd }), '3', name);
  }
});

test('a bundle of the built package gives no warning', (t) => {
  const paths = ['prelude', 'pure', 'parser', 'testing', 'zip-array', 'keys/auto', 'auto', 'array/auto'];
  const contents = paths.map((path, i) => `export * as entry${i} from 'es-typeclasses/${path}';`).join('');
  t.deepEqual(buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false }).warnings, []);
});

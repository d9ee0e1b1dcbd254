// Each release, built from the history, beside the new code in one process.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT, test } from '../test/support/index.mjs';
import { scratchDirectory } from '../test/support/installed.mjs';
import { compile, RESOLUTIONS, TSC } from '../test/support/types.mjs';
import { fromPackages, inProject, output, skipOrFail, writeInProject } from './support/programs.mjs';
import { NEW_USES, USES } from './support/two-copies.mjs';

/** From the oldest. Add each new release. */
const RELEASES = ['45c638b', '0a07098', '7309cbe', 'db43f73', 'a3a70bf'];

function build(commit) {
  const directory = scratchDirectory();
  const archive = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: 1e8 });
  execFileSync('tar', ['-x'], { cwd: directory, input: archive });
  symlinkSync(join(ROOT, 'node_modules'), join(directory, 'node_modules'));
  output(process.execPath, ['scripts/build.mjs'], directory);
  return directory;
}

function copyIn(directory) {
  const require = createRequire(`${directory}/`);
  return { ...require('es-typeclasses/pure'), ...require('es-typeclasses/prelude') };
}

function tryUses(t, uses, A, B, label) {
  for (const [name, [needed, use, expected]] of Object.entries(uses)) {
    if (needed && !(A[needed] && B[needed])) continue;
    let outcome;
    try {
      outcome = use(A, B);
    } catch (error) {
      outcome = error;
    }
    t.equal(String(outcome), expected, `${name}, ${label}`);
  }
}

const BOTH_VERSIONS = `import 'es-typeclasses/auto';
import 'other-version/auto';
import { Just, type Maybe } from 'es-typeclasses/prelude';
import * as other from 'other-version/prelude';
export const results: number[] = [Math.abs].ap(-1);
export const frozen: string[] = Object.freeze([String]).ap(1);
export const ours: Maybe<number> = Just(1);
// @ts-expect-error the Maybes of two versions are two types
export const theirs: Maybe<number> = other.Just(1);`;

/** The compiler takes two copies of one version for one, so the other copy gets a version of its own. */
function compileBeside(t, directory) {
  const copy = inProject('node_modules/other-version');
  rmSync(copy, { recursive: true, force: true });
  cpSync(directory, copy, { recursive: true, filter: (file) => !file.endsWith('node_modules') });
  const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, version: '0.0.1' }));
  writeInProject('both-versions.mts', BOTH_VERSIONS);
  for (const tsc of [TSC, fromPackages('typescript/bin/tsc')])
    t.equal(compile(tsc, ['both-versions.mts'], RESOLUTIONS.nodenext), '', 'one program compiles with both');
}

for (const commit of RELEASES) {
  test(`commit ${commit} beside the new code`, (t) => {
    if (spawnSync('git', ['cat-file', '-e', commit], { cwd: ROOT }).status !== 0)
      return skipOrFail(t, 'not in the history');
    const directory = build(commit);
    const [released, current] = [copyIn(directory), copyIn(ROOT)];
    if (commit === RELEASES.at(-1)) compileBeside(t, directory);
    t.notEqual(released.Just, current.Just, 'they are two copies');
    tryUses(t, { ...USES, ...NEW_USES }, released, current, 'in the new code');
    return tryUses(t, USES, current, released, 'in the release');
  });
}

test('two copies of the new code', (t) => {
  tryUses(t, { ...USES, ...NEW_USES }, copyIn(inProject()), copyIn(ROOT), 'in the second');
  compileBeside(t, inProject('node_modules/es-typeclasses'));
});

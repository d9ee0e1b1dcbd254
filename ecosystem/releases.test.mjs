// Each release, built from the history, beside the new code in one process.
import { execFileSync, spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT, test } from '../test/support/index.mjs';
import { scratchDirectory } from '../test/support/installed.mjs';
import { inProject, output, skipOrFail } from './support/programs.mjs';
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

for (const commit of RELEASES) {
  test(`commit ${commit} beside the new code`, (t) => {
    if (spawnSync('git', ['cat-file', '-e', commit], { cwd: ROOT }).status !== 0)
      return skipOrFail(t, 'not in the history');
    const [released, current] = [copyIn(build(commit)), copyIn(ROOT)];
    t.notEqual(released.Just, current.Just, 'they are two copies');
    tryUses(t, { ...USES, ...NEW_USES }, released, current, 'in the new code');
    return tryUses(t, USES, current, released, 'in the release');
  });
}

test('two copies of the new code', (t) => {
  tryUses(t, { ...USES, ...NEW_USES }, copyIn(inProject()), copyIn(ROOT), 'in the second');
});

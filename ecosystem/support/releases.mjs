// Earlier releases, built from the history.
import { execFileSync, spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT, test } from '../../test/support/index.mjs';
import { scratchDirectory } from '../../test/support/installed.mjs';
import { output, skipOrFail } from './programs.mjs';

function build(commit) {
  const directory = scratchDirectory();
  const archive = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: 1e8 });
  execFileSync('tar', ['-x'], { cwd: directory, input: archive });
  symlinkSync(join(ROOT, 'node_modules'), join(directory, 'node_modules'));
  output(process.execPath, ['scripts/build.mjs'], directory);
  return directory;
}

export function copyIn(directory) {
  const require = createRequire(`${directory}/`);
  return { ...require('es-typeclasses/pure'), ...require('es-typeclasses/prelude') };
}

/** `body` gets the directory of the release. */
export const testWithRelease = (name, commit, body) =>
  test(name, (t) => {
    const isKnown = spawnSync('git', ['cat-file', '-e', commit], { cwd: ROOT }).status === 0;
    return isKnown ? body(t, build(commit)) : skipOrFail(t, 'not in the history');
  });

import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './index.mjs';

export function scratchDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'es-typeclasses-'));
  process.prependListener('exit', () => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

export const npm = (command, cwd) =>
  execSync(`npm ${command} --loglevel=error --no-audit --no-fund`, { cwd, encoding: 'utf8' });

/** Packs the build that is there, with the two steps that npm runs around that. */
function pack(directory) {
  npm('run prepack', ROOT);
  try {
    const [{ filename, files }] = Object.values(JSON.parse(npm(`pack --json --ignore-scripts "${ROOT}"`, directory)));
    return { tarball: join(directory, filename), files: files.map(({ path }) => path) };
  } finally {
    npm('run postpack', ROOT);
  }
}

let installed;

/** A project outside the checkout, with the packed package in it. fast-check is linked, so no network is needed. */
export function installedProject() {
  if (installed) return installed;
  const directory = scratchDirectory();
  const { tarball, files } = pack(directory);
  const dependencies = {
    'es-typeclasses': `file:${tarball}`,
    'fast-check': `file:${join(ROOT, 'node_modules/fast-check')}`,
  };
  writeFileSync(join(directory, 'package.json'), JSON.stringify({ private: true, dependencies }));
  npm('install --offline --ignore-scripts --install-links=false', directory);
  installed = { directory, tarball, files };
  return installed;
}

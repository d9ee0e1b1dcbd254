import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './index.mjs';
import { installedProject } from './installed.mjs';
import { typedKeys } from './typed-keys.mjs';

export const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');

export const RESOLUTIONS = {
  nodenext: { module: 'nodenext' },
  bundler: { module: 'esnext', moduleResolution: 'bundler' },
};

/** The errors of one program in the project that has the package installed. `tsc` is the compiler's script. */
export function compile(tsc, include, options) {
  const { directory } = installedProject();
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    target: 'es2020',
    lib: ['es2020'],
    types: [],
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: '.',
    outDir: 'emitted',
    ...options,
  };
  writeFileSync(join(directory, 'tsconfig.json'), JSON.stringify({ compilerOptions, include }));
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc], {
    cwd: directory,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  return status === 0 ? '' : stdout + stderr || 'the compiler failed';
}

/** A shim's declarations reach the whole of a program. What compiles without them must compile with them too. */
const PROGRAMS = {
  'no shim': ['unshimmed', 'common'],
  'one part': ['part'],
  '/keys/auto': ['keys'],
  '/auto': ['shimmed', 'common'],
};

export function checkTypes(t, tsc) {
  const copy = join(installedProject().directory, 'types');
  // The second folder is empty just after a release, and git then drops it.
  const sources = ['test/fixtures/released-types', 'test/type-level/programs'].map((folder) => join(ROOT, folder));
  for (const source of sources.filter(existsSync)) cpSync(source, copy, { recursive: true });
  writeFileSync(join(copy, 'shimmed/keys.mts'), typedKeys);
  for (const [resolution, options] of Object.entries(RESOLUTIONS)) {
    for (const [program, folders] of Object.entries(PROGRAMS)) {
      const files = folders.map((folder) => `types/${folder}/*${resolution === 'bundler' ? '.mts' : ''}`);
      t.equal(compile(tsc, files, options), '', `with ${program}, under ${resolution}`);
    }
    const emitted = ['emitted/types/common/exported.d.mts'];
    t.equal(compile(tsc, emitted, { ...options, outDir: 'again' }), '', 'the emitted declarations compile');
  }
}

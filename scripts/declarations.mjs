// Builds the type declarations, and makes them say what the CommonJS files export.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { ENTRIES } from './entries.mjs';
import { write } from './files.mjs';

const manifest = createRequire(import.meta.url).resolve('typescript/package.json');
const compiler = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.tsc);
const tsc = (args, stdio) => execFileSync(process.execPath, [compiler, ...args], { stdio, encoding: 'utf8' });

export function declareAll() {
  tsc([], 'inherit');
  for (const { form, types } of ENTRIES) {
    if (form === 'function') write(types, readFileSync(types, 'utf8').replace('export default ', 'export = '));
  }
  const listed = tsc(['--ignoreConfig', '--listFilesOnly', ...ENTRIES.map(({ types }) => types)]);
  const needed = new Set(listed.split('\n').map((line) => resolve(line.trim())));
  for (const name of readdirSync('dist/types', { recursive: true })) {
    if (name.endsWith('.d.ts') && !needed.has(resolve('dist/types', name))) rmSync(join('dist/types', name));
  }
}

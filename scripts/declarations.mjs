// Builds the type declarations, and makes them say what the CommonJS files export.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { ENTRIES } from './entries.mjs';
import { write } from './files.mjs';

const manifest = createRequire(import.meta.url).resolve('typescript/package.json');
const tsc = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.tsc);

function reachableFrom(files) {
  const found = new Set(files);
  for (const file of found) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/['"](\.\.?\/[^'"]*)\.js['"]/g)) {
      found.add(join(dirname(file), `${path}.d.ts`));
    }
  }
  return found;
}

export function declareAll() {
  execFileSync(process.execPath, [tsc], { stdio: 'inherit' });
  for (const { form, types } of ENTRIES) {
    if (form === 'function') write(types, readFileSync(types, 'utf8').replace('export default ', 'export = '));
    // The compiler leaves out an import that only runs, but this one brings the global declarations.
    if (form === 'nothing') write(types, "import './shim.js';\n");
  }
  const needed = reachableFrom(ENTRIES.map(({ types }) => join(types)));
  for (const name of readdirSync('dist/types', { recursive: true })) {
    const file = join('dist/types', name);
    if (file.endsWith('.d.ts') && !needed.has(file)) rmSync(file);
  }
}

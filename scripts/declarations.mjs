// Builds the type declarations, and makes them say what the CommonJS files export.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { ENTRIES } from './entries.mjs';
import { write } from './files.mjs';

const manifest = createRequire(import.meta.url).resolve('typescript/package.json');
const tsc = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.tsc);

export function declareAll() {
  execFileSync(process.execPath, [tsc], { stdio: 'inherit' });
  rmSync('dist/types/src/entries/script.d.ts');
  for (const { form, types } of ENTRIES) {
    if (form === 'function') write(types, readFileSync(types, 'utf8').replace('export default ', 'export = '));
    // The compiler leaves out an import that only runs, but this one brings the global declarations.
    if (form === 'nothing') write(types, "import './shim.js';\n");
  }
}

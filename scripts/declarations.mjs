// Builds the type declarations, and makes them say what the CommonJS files export.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { ENTRIES } from './entries.mjs';
import { write } from './files.mjs';
import { namesOf, readClasses } from './generate/classes.mjs';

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

/**
 * A class is an interface and an object of one name. A library's own declarations can name the interface only if both
 * come from one file, so the object is declared beside it.
 */
function joinClasses() {
  const reexports = readClasses().map((each) => {
    const path = `dist/types/src/classes/${each.file}.d.ts`;
    const objects = namesOf(each).map(
      (name) =>
        `/** ${each.interfaces.get(name)} */\n` +
        `export declare const ${name}: typeof import('../define/classes.generated.js').${name};\n`,
    );
    write(path, readFileSync(path, 'utf8') + objects.join(''));
    return `export { ${namesOf(each).join(', ')} } from '../classes/${each.file}.js';\n`;
  });
  write('dist/types/src/entries/classes.generated.d.ts', reexports.join(''));
}

export function declareAll() {
  execFileSync(process.execPath, [tsc], { stdio: 'inherit' });
  joinClasses();
  for (const { form, types } of ENTRIES) {
    if (form === 'function') write(types, readFileSync(types, 'utf8').replace('export default ', 'export = '));
    // The compiler leaves out an import that only runs, but this one brings the global declarations.
    if (form === 'nothing') write(types, `import './${basename(types, '.d.ts').replace('auto', 'shim')}.js';\n`);
  }
  const needed = reachableFrom(ENTRIES.map(({ types }) => join(types)));
  for (const name of readdirSync('dist/types', { recursive: true })) {
    const file = join('dist/types', name);
    if (file.endsWith('.d.ts') && !needed.has(file)) rmSync(file);
  }
}

// Writes what follows from the class files. Git ignores each file that it writes.
import { write } from '../files.mjs';
import { loadClasses, readSignatures } from './classes.mjs';
import { installingKeys, keys, keyTypes } from './keys.mjs';
import { partEntries, parts } from './parts.mjs';
import { pure } from './pure.mjs';

const generate = (file, text) =>
  write(`src/${file}.generated.ts`, `// Generated from src/classes by scripts/generate. Do not edit.\n${text}`);

const classExport = ({ file, objects }) => `export { ${objects.map(({ name }) => name)} } from '../${file}.js';\n`;

export async function generateSources() {
  // The classes import the keys, so those come from their text alone.
  generate('core/keys', keys(readSignatures()));
  const classes = await loadClasses();
  const methods = classes.flatMap((each) => each.methods);
  generate('typing/keys', keyTypes(methods));
  generate('natives/parts', parts(classes));
  generate('entries/classes', classes.map(classExport).join(''));
  generate('entries/keys', installingKeys(methods));
  generate('entries/pure', pure(classes));
  for (const [file, text] of partEntries()) generate(file, text);
}

// Writes what follows from the class files. Git ignores each file that it writes.
import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import { write } from '../files.mjs';
import { loadClasses, loadLists, readSignatures } from './classes.mjs';
import { installingKeys, keys, keyTypes } from './keys.mjs';
import { nativeEntries, nativeMethods } from './natives.mjs';
import { isGenerated, listFunctions, pure } from './pure.mjs';

const generate = (file, text) =>
  write(
    `src/${file}.generated.ts`,
    `// Generated from src/classes and src/lists by scripts/generate. Do not edit.\n${text}`,
  );

/** One file for each that holds methods, and an index. Turbopack keeps all that a file imports if it keeps any of it. */
function generateByFile(folder, methods, textOf) {
  rmSync(`src/${folder}`, { recursive: true, force: true });
  const files = [...new Set(methods.map(({ file }) => file))];
  for (const file of files)
    generate(`${folder}/${basename(file)}`, textOf(methods.filter((each) => each.file === file)));
  generate(`${folder}/index`, files.map((file) => `export * from './${basename(file)}.generated.js';\n`).join(''));
}

/** A class's signatures are part of its type, which a library's declarations must be able to name. */
function classExport({ file, objects, methods: [method] }) {
  const names = [...objects.map(({ name }) => name), ...(method ? [`type ${method.listedIn}`] : [])];
  return `export { ${names} } from '../${file}.js';\n`;
}

export async function generateSources() {
  // The classes import the keys, so those come from their text alone.
  generate('core/keys', keys(readSignatures()));
  const classes = await loadClasses();
  const lists = await loadLists();
  const methods = classes.flatMap((each) => each.methods);
  generate('type-level/key-types', keyTypes([...methods, ...lists]));
  generate('natives/methods', nativeMethods(classes, lists));
  generate('entries/classes', classes.map(classExport).join(''));
  generateByFile('entries/keys/methods', [...methods, ...lists], installingKeys);
  generateByFile('entries/functions', methods.filter(isGenerated), pure);
  generateByFile('entries/list-functions', lists, listFunctions);
  for (const [file, text] of nativeEntries()) generate(file, text);
}

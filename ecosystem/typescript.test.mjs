import { createRequire } from 'node:module';
import ts from 'typescript5';
import { test } from '../test/support/index.mjs';
import { CLASSES, methodsOf } from '../test/support/listing.mjs';
import { checkTypes } from '../test/support/types.mjs';
import { fromPackages, inProject, writeInProject } from './support/programs.mjs';

test('TypeScript 5.0', (t) => checkTypes(t, fromPackages('typescript50/bin/tsc')));

test(`TypeScript ${ts.versionMajorMinor}`, (t) => checkTypes(t, fromPackages('typescript5/bin/tsc')));

/** What an editor says about each of the names, imported from `path`. */
function hovers(path, names) {
  const text = `import { ${names} } from '${path}';\n${names.map((name) => `void ${name};`).join('\n')}`;
  const file = writeInProject('hover.mts', text);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: inProject,
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '0',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const infoOn = (name) => service.getQuickInfoAtPosition(file, text.indexOf(`void ${name};`) + 'void '.length);
  return names.map((name) => ts.displayPartsToString(infoOn(name).documentation));
}

test('hovering', (t) => {
  const names = methodsOf(Object.keys(CLASSES).join(' ')).map(({ name }) => name);
  const onKeys = hovers(
    'es-typeclasses/prelude',
    names.map((name) => `_${name}_`),
  );
  const lacking = names.filter((name, i) => !new RegExp(`^\`${name} :: [^\`]+\`\\s.+\\.$`, 's').test(onKeys[i]));
  t.deepEqual(lacking, [], 'each key shows its signature, and what it does');

  for (const path of ['prelude', 'pure', 'zip-array', 'aviary', 'parser', 'testing'].map(
    (entry) => `es-typeclasses/${entry}`,
  )) {
    const exported = Object.keys(createRequire(inProject('hover.mts'))(path));
    const texts = hovers(path, exported);
    t.deepEqual(
      exported.filter((_, i) => !texts[i]),
      [],
      `each export of ${path} is described`,
    );
  }
});

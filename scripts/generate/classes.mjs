// Finds the classes and their methods, by running src/classes and src/lists and looking at what they export.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { signaturesIn } from './comments.mjs';

const SOURCE = fileURLToPath(new URL('../../src/', import.meta.url));

/** From `src`, and with no extension. */
const filesIn = (folder) =>
  readdirSync(join(SOURCE, folder), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${folder}/${file.slice(0, -'.ts'.length).replaceAll('\\', '/')}`)
    .toSorted((a, b) => (basename(a) < basename(b) ? -1 : 1));

const FILES = filesIn('classes');

const LIST_SIGNATURES = 'lists/signatures';

export const pathOf = (file) => join(SOURCE, `${file}.ts`);

export const readSignatures = () => [...FILES, LIST_SIGNATURES].flatMap((file) => signaturesIn(pathOf(file)));

/** Every export of the files, with its name and its file. */
export async function loadExports(files = FILES) {
  const contents = files.map((file) => `export * as '${file}' from './${file}.ts';`).join('\n');
  const options = { stdin: { contents, resolveDir: SOURCE }, bundle: true, format: 'esm', write: false };
  const [{ text }] = (await build(options)).outputFiles;
  const modules = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  return files.flatMap((file) => Object.entries(modules[file]).map(([name, value]) => ({ file, name, value })));
}

/** Each class after its first superclass, with its objects, as `Num` and `StrongNum`, and where each method stands. */
export async function loadClasses() {
  const [exported, signatures] = [await loadExports(), readSignatures()];
  const objects = exported.flatMap(({ file, value }) => ({ file, ...value[Symbol.for('es-typeclasses/@class')] }));
  const classes = objects
    .filter(({ name, spec }) => spec && name === spec.name)
    .map(({ file, name, spec }) => {
      const { signatures: listedIn, docs } = signatures.find((each) => each.name === name) ?? {};
      const methods = Object.values(spec.methods).map((method) => {
        const home = exported.find((each) => each.name === method.name && each.value.key === method.key);
        if (!home) throw new Error(`A file under src/classes must export the method ${method.name} under its name`);
        if (!docs?.get(method.name)) throw new Error(`${method.name} needs a doc comment in the signatures of ${name}`);
        return { ...method, file: home.file, classFile: file, doc: docs.get(method.name), listedIn };
      });
      const named = exported.find(({ value }) => value === spec).name;
      return { file, name, spec, named, methods, objects: objects.filter((each) => each.spec === spec) };
    });
  const under = (parent) =>
    classes.filter(({ spec }) => spec.superclasses[0] === parent).flatMap((each) => [each, ...under(each.name)]);
  return under(undefined);
}

/** The list methods, in the order of their signatures. */
export async function loadLists() {
  const exported = await loadExports(filesIn('lists'));
  const [{ signatures: listedIn, docs }] = signaturesIn(pathOf(LIST_SIGNATURES));
  const unsigned = exported.find(({ value }) => value.forNatives && !docs.has(value.name));
  if (unsigned) throw new Error(`${unsigned.value.name} needs a signature in src/${LIST_SIGNATURES}.ts`);
  return [...docs].map(([name, doc]) => {
    if (!doc) throw new Error(`${name} needs a doc comment in src/${LIST_SIGNATURES}.ts`);
    const home = exported.find((each) => each.name === name && each.value.name === name);
    if (!home) throw new Error(`A file of src/lists must export the method ${name} under its name`);
    return { ...home.value, file: home.file, classFile: LIST_SIGNATURES, doc, listedIn };
  });
}

/** Imports each method as `<name>Method`, for a generated file from which `up` leads to `src`. */
export const importsOf = (methods, up) =>
  methods.map(({ name, file }) => `import { ${name} as ${name}Method } from '${up}/${file}.js';`).join('\n');

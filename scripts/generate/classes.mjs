// Reads the class files: the doc comments from their text, and the rest by running them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { typeScriptPath } from '../files.mjs';

const DIRECTORY = fileURLToPath(new URL('../../src/classes/', import.meta.url));

const DOC = String.raw`/\*\*((?:(?!\*/)[^])*)\*/\s*`;

const oneLine = (comment) => comment.replace(/\n\s*\*/g, '').trim();

/** The doc comment of each `export <kind> name` in a source, by name. */
export const docsIn = (source, kind) =>
  new Map(
    [...source.matchAll(new RegExp(`${DOC}export ${kind} (\\w+)`, 'g'))].map(([, doc, name]) => [name, oneLine(doc)]),
  );

function readClass(file) {
  const source = readFileSync(`${DIRECTORY}${file}.ts`, 'utf8');
  const [, prefix, name] = source.match(/^export const (\w+)Class = .*defineClass\(\s*'(\w+)'/m) ?? [];
  if (!name) return [];
  const signatures = source.match(/^export interface \w+Signatures \{[^]*?^\}/m)?.[0] ?? '';
  const docs = [...signatures.matchAll(new RegExp(`${DOC}(\\w+):`, 'g'))].map(([, doc, method]) => [
    method,
    oneLine(doc),
  ]);
  return { file, name, prefix, source, docs: new Map(docs), interfaces: docsIn(source, 'interface') };
}

export const readClasses = () =>
  readdirSync(DIRECTORY)
    .filter((file) => file.endsWith('.ts'))
    .toSorted()
    .flatMap((file) => readClass(file.replace(/\.ts$/, '')));

async function run(contents) {
  const plugin = {
    name: 'sources',
    setup: (context) =>
      context.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => ({ path: typeScriptPath(resolveDir, path) })),
  };
  const options = { stdin: { contents, resolveDir: DIRECTORY }, bundle: true, format: 'esm', write: false };
  const { outputFiles } = await build({ ...options, plugins: [plugin] });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}

/** Each class, after its first superclass, with its `spec`, its `instances` and its `laws`. */
export async function loadClasses() {
  const classes = readClasses();
  const moduleOf = (file) => (existsSync(`${DIRECTORY}${file}.ts`) ? `export * as '${file}' from './${file}.js';` : '');
  const loaded = await run(classes.flatMap(({ file }) => [moduleOf(file), moduleOf(`${file}.laws`)]).join('\n'));
  const all = classes.map((each) => {
    const exported = loaded[each.file];
    const [spec, instances, rules] = ['Class', 'Instances', 'Rules'].map((role) => exported[each.prefix + role]);
    const laws = loaded[`${each.file}.laws`]?.[`${each.prefix}Laws`];
    if (!instances) throw new Error(`src/classes/${each.file}.ts must export ${each.prefix}Instances`);
    for (const method of Object.keys(spec.methods)) {
      if (!each.docs.has(method)) throw new Error(`${method} needs a doc comment in ${each.name}Signatures`);
    }
    return { ...each, exported, spec, instances, laws, hasRules: !!rules };
  });
  const under = (parent) =>
    all.filter(({ spec }) => spec.superclasses[0] === parent).flatMap((each) => [each, ...under(each.name)]);
  return under(undefined);
}

export const hasStrong = ({ name, interfaces }) => interfaces.has(`Strong${name}`);

export const namesOf = (each) => (hasStrong(each) ? [each.name, `Strong${each.name}`] : [each.name]);

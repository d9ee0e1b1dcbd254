// Gives Rollup the TypeScript source as JavaScript, with the operations of es-abstract built into the file that uses them.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build, transform } from 'esbuild';
import { write } from '../files.mjs';
import { LAYOUT } from './layout.mjs';

const target = 'es2020';

/** Class fields are plain assignments, which need no helper. */
const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };

/** Rollup drops `use strict` from a function, and keeps any other directive. */
const STRICT = 'keep strict';

export const LICENCES = 'dist/THIRD-PARTY-LICENSES.txt';

function licenceOf(directory) {
  const { name, version } = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
  const file = readdirSync(directory).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} has no licence file`);
  return `${name} ${version}\n\n${readFileSync(join(directory, file), 'utf8').trim()}\n`;
}

async function withDependencies(file) {
  const ownFiles = {
    name: 'own files',
    setup: (context) =>
      context.onResolve({ filter: /^\./ }, ({ path, importer }) =>
        importer === file ? { path, external: true } : null,
      ),
  };
  const options = { entryPoints: [file], bundle: true, format: 'esm', target, write: false, metafile: true };
  const { outputFiles, metafile } = await build({ ...options, plugins: [ownFiles] });
  const packages = Object.keys(metafile.inputs).flatMap(
    (input) => input.match(/node_modules\/[^/]+(?!.*node_modules)/) ?? [],
  );
  const intro = 'es-typeclasses/implementation holds code of these packages.\n';
  write(LICENCES, [intro, ...[...new Set(packages)].toSorted().map(licenceOf)].join(`\n${'-'.repeat(80)}\n\n`));
  return outputFiles[0].text;
}

export const sources = {
  name: 'sources',
  // Left to itself, Rollup would find the built `shim.js`.
  resolveId: (path, from) => (from && path.startsWith('.') ? resolve(dirname(from), `${path.slice(0, -2)}ts`) : null),
  async load(file) {
    if (file === resolve(LAYOUT.withPackages)) return withDependencies(file);
    if (file === resolve(LAYOUT.leftEmpty)) return '';
    const source = readFileSync(file, 'utf8');
    return (await transform(source.replace("'use strict'", `'${STRICT}'`), { loader: 'ts', target, tsconfigRaw })).code;
  },
  renderChunk: (code) => code.replace(STRICT, 'use strict'),
};

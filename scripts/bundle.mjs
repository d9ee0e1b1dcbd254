// Builds the JavaScript. Each entry and chunk is one file, which imports the other entries and chunks that it uses.
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { toCommonJs } from './commonjs.mjs';
import { BRIDGED, CHUNKS, ENTRIES, SCRIPTS } from './entries.mjs';
import { specifier, write } from './files.mjs';

const UNITS = [...ENTRIES, ...CHUNKS];

/**
 * Resolves relative imports to the TypeScript source. Left to itself, esbuild would find the built `shim.js`, and
 * would apply the package's `type` and `sideEffects` to the source.
 */
export const sources = (externalPath = () => undefined) => ({
  name: 'sources',
  setup(context) {
    context.onResolve({ filter: /^\..*\.[jt]s$/ }, ({ path, resolveDir, kind }) => {
      const source = resolve(resolveDir, path.replace(/\.js$/, '.ts'));
      const external = kind !== 'entry-point' && externalPath(source);
      return external ? { path: external, external: true } : { path: source };
    });
    // These hold only types.
    context.onLoad({ filter: /[\\/]src[\\/]globals[\\/]\w+\.ts$/ }, () => ({ contents: '' }));
  },
});

const common = { bundle: true, target: 'es2020', logLevel: 'warning', write: false };

async function bundleUnit({ source, esm, cjs, form }) {
  const externalPath = (imported) => {
    const other = UNITS.find((each) => resolve(each.source) === imported);
    return other && specifier(esm, other.esm);
  };
  // The es-shim API looks for `./shim`, with no extension.
  const twinOf = (path) => {
    const other = UNITS.find((each) => specifier(esm, each.esm) === path);
    return other ? specifier(cjs, other.cjs).replace(/^\.\/shim\.js$/, './shim') : path;
  };
  const options = { ...common, entryPoints: [`./${source}`], format: 'esm', packages: 'external' };
  const { outputFiles } = await build({ ...options, plugins: [sources(externalPath)] });
  write(esm, outputFiles[0].text);
  write(cjs, toCommonJs(outputFiles[0].text, twinOf, form === 'function'));
}

async function bundleScript({ source, file, globalName }) {
  const options = { ...common, entryPoints: [`./${source}`], format: 'iife', globalName, minify: true };
  const { outputFiles } = await build({ ...options, plugins: [sources()] });
  // The directive goes inside, so that a script joined on after this one keeps its own mode.
  write(file, outputFiles[0].text.replace('(()=>{', '(()=>{"use strict";'));
}

export async function bundleAll() {
  await Promise.all([...UNITS.map(bundleUnit), ...SCRIPTS.map(bundleScript)]);
  for (const { bridge, name } of BRIDGED) {
    write(bridge, `'use strict';\nconst entry = require('#${name}');\nmodule.exports = entry.default || entry;\n`);
  }
}

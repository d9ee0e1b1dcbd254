// Builds the JavaScript: ES modules for bundlers, CommonJS for Node, and the two scripts.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { BRIDGED, ENTRIES, SCRIPTS } from '../entries.mjs';
import { write } from '../files.mjs';
import { fileForBundlers, fileForNode } from './layout.mjs';
import { LICENCES, sources } from './sources.mjs';

const FAST_CHECK_GUARD = `try {
  require.resolve?.('fast-check');
} catch {
  throw new Error('es-typeclasses/testing needs fast-check, version 3 or 4. Run: npm install --save-dev fast-check');
}`;

async function bundle(files, fileOf, output) {
  const built = await rollup({
    input: Object.fromEntries(files),
    external: ['fast-check'],
    plugins: [sources],
    onwarn(warning) {
      if (warning.code !== 'EMPTY_BUNDLE') throw new Error(warning.message);
    },
  });
  await built.write({
    dir: '.',
    entryFileNames: '[name]',
    manualChunks: (id, graph) => (graph.getModuleInfo(id).isEntry ? undefined : fileOf(id, graph)),
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    generatedCode: { preset: 'es2015', symbols: false },
    banner: ({ name }) => (name.includes('implementation') ? `/*! Holds code of es-abstract. See ${LICENCES}. */` : ''),
    ...output,
  });
}

async function bundleScript(entry, { file, globalName }) {
  const options = { entryPoints: [entry], bundle: true, target: 'es2020', format: 'iife', globalName, minify: true };
  const { outputFiles } = await build({ ...options, write: false, logLevel: 'error' });
  // The directive goes inside, so that a script joined on after this one keeps its own mode.
  write(file, outputFiles[0].text.replace(/^"use strict";/, '').replace('(()=>{', '(()=>{"use strict";'));
}

export async function bundleAll() {
  const scriptOf = ({ source }) => ENTRIES.find((each) => each.source === source)?.esm ?? 'dist/esm/script.mjs';
  await bundle(
    [...ENTRIES.map(({ esm, source }) => [esm, source]), ...SCRIPTS.map((each) => [scriptOf(each), each.source])],
    fileForBundlers,
    { format: 'es', chunkFileNames: 'dist/esm/src/[name].mjs' },
  );
  await bundle(
    ENTRIES.map(({ cjs, source }) => [cjs, source]),
    fileForNode,
    {
      format: 'cjs',
      chunkFileNames: 'dist/cjs/shared/[name].js',
      esModule: false,
      externalLiveBindings: false,
      interop: 'esModule',
      intro: ({ name }) => (name.includes('testing') ? FAST_CHECK_GUARD : ''),
    },
  );
  await Promise.all(SCRIPTS.map((script) => bundleScript(scriptOf(script), script)));
  rmSync('dist/esm/script.mjs');
  for (const { bridge, name } of BRIDGED) {
    write(bridge, `'use strict';\nconst entry = require('#${name}');\nmodule.exports = entry.default || entry;\n`);
  }
}

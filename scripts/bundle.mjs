// Builds the JavaScript. Each entry and chunk is one file, which imports the other entries and chunks that it uses.
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { BRIDGED, CHUNKS, ENTRIES, SCRIPTS } from './entries.mjs';
import { specifier, write } from './files.mjs';

const UNITS = [...ENTRIES, ...CHUNKS];

/**
 * Resolves relative imports to the TypeScript source. Left to itself, esbuild would find the built `shim.js`, and
 * would apply the package's `type` and `sideEffects` to the source.
 */
const sources = (externalPath = () => undefined) => ({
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

const shared = { bundle: true, target: 'es2020', logLevel: 'warning' };

function bundleUnit(unit, format) {
  const outfile = unit[format];
  const externalPath = (source) => {
    const other = UNITS.find((each) => resolve(each.source) === source);
    return other && specifier(outfile, other[format]).replace(/\.js$/, '');
  };
  const isFunction = format === 'cjs' && unit.form === 'function';
  return build({
    ...shared,
    entryPoints: [`./${unit.source}`],
    outfile,
    format,
    // For CommonJS, this adds the list of names that Node's `import` reads.
    platform: 'node',
    packages: 'external',
    plugins: [sources(externalPath)],
    banner: { js: format === 'cjs' ? "'use strict';" : '' },
    footer: { js: isFunction ? 'module.exports = module.exports.default;' : '' },
  });
}

async function bundleScript({ source, file, globalName }) {
  const options = { ...shared, entryPoints: [`./${source}`], format: 'iife', globalName, minify: true, write: false };
  const { outputFiles } = await build({ ...options, plugins: [sources()] });
  // The directive goes inside, so that a script joined on after this one keeps its own mode.
  write(file, outputFiles[0].text.replace('(()=>{', '(()=>{"use strict";'));
}

export async function bundleAll() {
  await Promise.all([
    ...UNITS.flatMap((unit) => [bundleUnit(unit, 'cjs'), bundleUnit(unit, 'esm')]),
    ...SCRIPTS.map(bundleScript),
  ]);
  for (const { bridge, name } of BRIDGED) {
    write(bridge, `'use strict';\nconst entry = require('#${name}');\nmodule.exports = entry.default || entry;\n`);
  }
}

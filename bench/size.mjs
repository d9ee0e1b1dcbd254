// What each import adds to a page: bundled by esbuild, minified and gzipped. Fails if one is over its budget.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { sources } from '../scripts/bundle.mjs';

// `/auto` misses its target, so its budget holds it where it is. docs/performance.md says why.
const IMPORTS = [
  { name: '/ap/auto', contents: "import 'es-typeclasses/ap/auto';", budget: 1024 },
  { name: '/auto', contents: "import 'es-typeclasses/auto';", budget: 12000, target: 10240 },
  { name: 'one key from /prelude', contents: "export { _map_ } from 'es-typeclasses/prelude';", budget: 300 },
  { name: 'one function from /pure', contents: "export { map } from 'es-typeclasses/pure';" },
  { name: 'all of /prelude', contents: "export * from 'es-typeclasses/prelude';" },
];

const root = fileURLToPath(new URL('..', import.meta.url));
const options = { absWorkingDir: root, bundle: true, minify: true, format: 'esm', write: false };

for (const { name, contents, budget, target } of IMPORTS) {
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: root } });
  const bytes = gzipSync(outputFiles[0].contents).length;
  const verdict = (limit, kind) => (limit ? `, ${bytes > limit ? 'OVER' : 'within'} its ${kind} of ${limit} B` : '');
  console.log(`${name}: ${bytes} B${verdict(budget, 'budget')}${verdict(target, 'target')}`);
  if (bytes > budget) process.exitCode = 1;
}

const { metafile } = await build({ ...options, entryPoints: ['./auto.ts'], plugins: [sources()], metafile: true });
const [{ inputs, bytes: total }] = Object.values(metafile.outputs);
const folders = {};
for (const [file, { bytesInOutput }] of Object.entries(inputs)) {
  const folder = file.match(/^src\/(\w+)\//)?.[1];
  if (folder) folders[folder] = (folders[folder] ?? 0) + bytesInOutput;
}
const shares = Object.entries(folders)
  .filter(([, bytes]) => bytes)
  .toSorted(([, a], [, b]) => b - a)
  .map(([folder, bytes]) => `${folder} ${Math.round((100 * bytes) / total)}%`);
console.log(`/auto, minified, by folder of src: ${shares.join(', ')}`);

// What each import adds to a page: bundled by esbuild, minified and gzipped. Fails if one is over its ceiling.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { IMPORTS } from './budgets.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const options = { absWorkingDir: root, bundle: true, minify: true, format: 'esm', write: false };

for (const { name, contents, budget, ceiling } of IMPORTS) {
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: root } });
  const bytes = gzipSync(outputFiles[0].contents).length;
  const verdict = budget ? `, ${bytes > budget ? 'OVER' : 'within'} its budget of ${budget} B` : '';
  console.log(`${name}: ${bytes} B${verdict}${ceiling > budget ? `, and held under ${ceiling} B` : ''}`);
  if (bytes > ceiling) process.exitCode = 1;
}

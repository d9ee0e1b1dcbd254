import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const here = fileURLToPath(new URL('.', import.meta.url));
const options = { absWorkingDir: here, bundle: true, minify: true, format: 'esm', write: false };

/** The bytes that a module adds to a page: bundled by esbuild, minified and gzipped. */
export async function sizeOf(contents, resolveDir = here) {
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir } });
  return gzipSync(outputFiles[0].contents).length;
}

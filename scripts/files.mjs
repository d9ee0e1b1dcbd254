import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** The source that a relative import means. Left to itself, a bundler would find the built `shim.js`. */
export const typeScriptPath = (directory, path) => resolve(directory, path.replace(/\.js$/, '.ts'));

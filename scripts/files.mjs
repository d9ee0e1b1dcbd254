import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';

export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** How the file `from` imports the file `to`. */
export const specifier = (from, to) => posix.relative(posix.dirname(from), to).replace(/^(?!\.\.)/, './');

// Gives each entry point a file at its own path while the package is packed, for tools that read neither `exports`
// nor `browser`. `remove` takes them away again.
import { rmSync } from 'node:fs';
import { posix } from 'node:path';
import { PLAIN_PATHS } from './entries.mjs';
import { write } from './files.mjs';

for (const [path, file] of PLAIN_PATHS) {
  if (process.argv[2] === 'remove') rmSync(path.split('/')[0], { recursive: true, force: true });
  else write(path, `'use strict';\nmodule.exports = require('./${posix.relative(posix.dirname(path), file)}');\n`);
}

// What each import adds to a page: bundled by esbuild, minified and gzipped. Fails if one is over its budget.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const IMPORTS = [
  ['/ap/auto', "import 'es-typeclasses/ap/auto';", 1024],
  ['/auto', "import 'es-typeclasses/auto';", 10240],
  ['one key from /prelude', "import { _map_ } from 'es-typeclasses/prelude'; console.log(_map_);", 300],
  ['one function from /pure', "import { map } from 'es-typeclasses/pure'; console.log(map);"],
  ['all of /prelude', "import * as prelude from 'es-typeclasses/prelude'; console.log(prelude);"],
];

const resolveDir = fileURLToPath(new URL('..', import.meta.url));

for (const [name, contents, budget] of IMPORTS) {
  const { outputFiles } = await build({ stdin: { contents, resolveDir }, bundle: true, minify: true, write: false });
  const bytes = gzipSync(outputFiles[0].contents).length;
  const isOver = bytes > budget;
  console.log(
    `${name.padEnd(26)}${`${bytes} B`.padStart(8)}${budget ? `  ${isOver ? 'OVER' : 'within'} ${budget} B` : ''}`,
  );
  if (isOver) process.exitCode = 1;
}

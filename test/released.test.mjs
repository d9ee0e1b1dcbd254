// What a release has exported, every later one exports. Add to the fixture at each release, and never take from it.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from './support/index.mjs';
import { installedProject } from './support/installed.mjs';
import { compile, RESOLUTIONS, TSC } from './support/types.mjs';

const released = JSON.parse(readFileSync(new URL('fixtures/released.json', import.meta.url), 'utf8'));

test('every released entry point and export is still there', (t) => {
  const require = createRequire(`${installedProject().directory}/`);
  for (const [path, exported] of Object.entries(released.entries)) {
    const name = path.replace('.', 'es-typeclasses');
    t.doesNotThrow(() => require.resolve(name), name);
    if (exported === 'function') {
      t.equal(typeof require(name), 'function', name);
    } else if (exported) {
      const entry = require(name);
      const isKept = (each) =>
        /^_\w+_$/.test(each) ? entry[each] === Symbol.for(`es-typeclasses/${each.slice(1, -1)}`) : entry[each];
      t.deepEqual(
        exported.split(' ').filter((each) => !isKept(each)),
        [],
        name,
      );
    }
  }
});

test('every released type is still there', (t) => {
  const source = `export type { ${released.types.split(' ')} } from 'es-typeclasses/prelude';`;
  writeFileSync(join(installedProject().directory, 'released.mts'), source);
  t.equal(compile(TSC, ['released.mts'], RESOLUTIONS.nodenext), '');
});

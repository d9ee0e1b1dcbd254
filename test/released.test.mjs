// What a release has exported, every later one exports. Add to the fixtures at each release, and never take from
// them. The type tests in fixtures/released-types are compiled with the others, by types.test.mjs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codec, reviver } from 'es-typeclasses/prelude';
import { equals, show } from 'es-typeclasses/pure';
import * as plain from './fixtures/plain-1.mjs';
import * as described from './fixtures/version-1-described.mjs';
import * as records from './fixtures/version-1-records.mjs';
import { inNewProcess, test } from './support/index.mjs';
import { installedProject } from './support/installed.mjs';
import { compile, RESOLUTIONS, TSC } from './support/types.mjs';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

const released = JSON.parse(fixture('released.json'));

/** In a process of its own, as an `auto` changes the realm. */
function missingFrom(entries) {
  return Object.entries(entries).flatMap(([path, exported]) => {
    const name = require.resolve(path.replace('.', 'es-typeclasses'));
    if (!exported) return [];
    const entry = require(name);
    if (exported === 'function') return typeof entry === 'function' ? [] : path;
    const isKept = (each) =>
      /^_\w+_$/.test(each) ? entry[each] === Symbol.for(`es-typeclasses/${each.slice(1, -1)}`) : entry[each];
    return exported.split(' ').flatMap((each) => (isKept(each) ? [] : `${path} ${each}`));
  });
}

test('every released entry point and export is still there', (t) => {
  const entries = { ...released.entries, './pure': `${released.entries['./pure']} absent` };
  t.deepEqual(inNewProcess(missingFrom, { args: [entries], cwd: installedProject().directory }), ['./pure absent']);
});

test('every released type is still there', (t) => {
  const lines = Object.entries(released.types).map(
    ([path, names]) => `export type { ${names.split(' ')} } from '${path.replace('.', 'es-typeclasses')}';`,
  );
  writeFileSync(join(installedProject().directory, 'released.mts'), lines.join('\n'));
  t.equal(compile(TSC, ['released.mts'], RESOLUTIONS.nodenext), '');
});

for (const [name, { TYPES, VALUES }] of Object.entries({ described, records })) {
  test(`version-1-${name}.json, which a release wrote, opens whole and is written alike`, (t) => {
    const stored = fixture(`version-1-${name}.json`);
    const values = JSON.parse(stored, reviver(...TYPES));
    t.deepEqual(values.map(show), VALUES.map(show));
    t.ok(equals(values, VALUES));
    t.deepEqual(JSON.parse(JSON.stringify(VALUES)), JSON.parse(stored));
  });
}

test("plain-1.json, a codec's plain form, opens whole and is written alike", (t) => {
  const { fromText, toPlain } = codec(plain.DESCRIPTION, { tag: 'kind' });
  const { value } = fromText(fixture('plain-1.json'));
  t.equal(show(value), show(plain.VALUE));
  t.ok(equals(value, plain.VALUE));
  t.deepEqual(toPlain(plain.VALUE), JSON.parse(fixture('plain-1.json')));
});

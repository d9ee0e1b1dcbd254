// What a release has exported, every later one exports. docs/architecture.md says how to extend the fixtures.
// The type tests in fixtures/released-types are compiled by type-level/programs.test.mjs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codec, decode, encode, Field, reviver } from 'es-typeclasses/prelude';
import { equals, show } from 'es-typeclasses/pure';
import * as plain from './fixtures/plain-1.mjs';
import * as written from './fixtures/plain-2.mjs';
import * as codecs from './fixtures/version-1-codecs.mjs';
import * as described from './fixtures/version-1-described.mjs';
import * as records from './fixtures/version-1-records.mjs';
import { inNewProcess, test } from './support/index.mjs';
import { installedProject } from './support/installed.mjs';
import { boxOf } from './support/stored.mjs';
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
    const keyOf = (each) => (each === '_tag_' ? Symbol.toStringTag : Symbol.for(`es-typeclasses/${each.slice(1, -1)}`));
    const isKept = (each) => (/^_\w+_$/.test(each) ? entry[each] === keyOf(each) : entry[each]);
    return exported.split(' ').flatMap((each) => (isKept(each) ? [] : `${path} ${each}`));
  });
}

test('every released entry point and export is still there', (t) => {
  const entries = { ...released.entries, './pure': `${released.entries['./pure']} absent` };
  t.deepEqual(inNewProcess(missingFrom, { args: [entries], cwd: installedProject().directory }), ['./pure absent']);
});

test('every released type is still there', (t) => {
  const lines = Object.entries(released.types).map(
    ([path, names], i) =>
      `export type { ${names.split(' ').map((name) => `${name} as ${name}${i}`)} } from '${path.replace('.', 'es-typeclasses')}';`,
  );
  writeFileSync(join(installedProject().directory, 'released.mts'), lines.join('\n'));
  t.equal(compile(TSC, ['released.mts'], RESOLUTIONS.nodenext), '');
});

for (const [name, { TYPES, VALUES }] of Object.entries({ described, records, codecs, written })) {
  test(`version-1-${name}.json, which a release wrote, opens whole and is written alike`, (t) => {
    const stored = fixture(`version-1-${name}.json`);
    const values = JSON.parse(stored, reviver(...TYPES));
    t.deepEqual(values.map(show), VALUES.map(show));
    t.ok(equals(values, VALUES));
    t.deepEqual(JSON.parse(JSON.stringify(VALUES)), JSON.parse(stored));
  });
}

for (const [name, { DESCRIPTION, VALUE, OPTIONS = { tag: 'kind' } }] of Object.entries({
  'plain-1.json': plain,
  'plain-1-stored.json': codecs,
  'plain-2.json': written,
})) {
  test(`${name}, a codec's plain form, opens whole and is written alike`, (t) => {
    const { fromText, toPlain } = codec(DESCRIPTION, OPTIONS);
    const { value } = fromText(fixture(name));
    t.equal(show(value), show(VALUE));
    t.ok(equals(value, VALUE));
    t.deepEqual(JSON.parse(JSON.stringify(toPlain(VALUE))), JSON.parse(fixture(name)));
  });
}

test('a field that a codec describes opens as commit db43f73 opened it', (t) => {
  const opened = (held, stored) => decode(encode(boxOf(Field.any).Box(stored)), boxOf(held)).held;
  t.equal(opened(codec(Field.stored(Number, { as: Number, read: (euros) => euros * 100 })), 150), 150);
  t.deepEqual(opened(codec([Date]), ['1970-01-01']), [new Date(0)]);
});

// `/keys/auto`. ecosystem/ tries it with the other bundlers.
import { runInNewContext } from 'node:vm';
import * as P from 'es-typeclasses/prelude';
import { build } from 'esbuild';
import { inNewProcess, ROOT, test } from '../support/index.mjs';
import { keeping, resultsFor } from '../support/key-results.mjs';
import { methodsOf, NATIVES } from '../support/listing.mjs';
import { runSuite } from '../support/suite.mjs';

const KEYS = Object.keys(P).filter((name) => /^_\w+_$/.test(name));

const bundled = async (contents) =>
  (await build({ stdin: { contents, resolveDir: ROOT }, bundle: true, minify: true, write: false })).outputFiles[0]
    .text;

const INSTALLED = `[${Object.keys(NATIVES)}].flatMap((native) => [native.prototype, native].flatMap((holder) =>
  Object.getOwnPropertySymbols(holder)
    .filter(({ description }) => description.startsWith('es-typeclasses/'))
    .map(({ description }) => native.name + (holder === native ? ' ' : '.prototype ') + description))).join()`;

const holdersOf = (name) =>
  Object.entries(NATIVES).flatMap(([native, classes]) =>
    methodsOf(classes)
      .filter((method) => method.name === name)
      .flatMap(({ isConstant }) => [`${native}.prototype`, ...(isConstant ? [native] : [])]),
  );

test('a bundle of one key installs that method alone, and it gives its conformance results', async (t) => {
  for (const name of KEYS.map((key) => key.slice(1, -1))) {
    const code = await bundled(keeping(name));
    const expected = holdersOf(name).map((holder) => `${holder} es-typeclasses/${name}`);
    t.equal(runInNewContext(`${code};${INSTALLED}`), expected.join(), `${name} is where it is listed`);
    if (!expected.length) continue;
    const files = resultsFor(name);
    t.deepEqual(
      runSuite(code, files),
      { ran: files.length || 'at least one', failures: [] },
      `${name} gives its results`,
    );
  }
});

test('a method that gives no data value brings no data type', async (t) => {
  for (const name of ['map', 'traverse', 'at', 'div', 'sqrt', 'round', 'succ', 'lt', 'equals', 'show']) {
    t.notOk((await bundled(keeping(name))).includes('Nothing'), `_${name}_`);
    t.notOk((await bundled(`export { ${name} } from 'es-typeclasses/pure'`)).includes('Nothing'), name);
  }
  t.ok((await bundled(keeping('safeAt'))).includes('Nothing'));
});

test('with no bundler it is /natives/auto, in either order with a shim, and unshim undoes it', (t) => {
  for (const paths of [['keys/auto'], ['keys/auto', 'natives/auto'], ['array/auto', 'keys/auto']]) {
    const { changed, listed, left, keys } = inNewProcess(
      async (loaded) => {
        const { descriptors, differences } = await import('./test/support/realm.mjs');
        const [prelude, unshim] = [require('es-typeclasses/prelude'), require('es-typeclasses/unshim')];
        prelude.Semigroup(Number)({ append: () => 0 });
        const before = descriptors();
        const changes = () => differences(before, descriptors()).toSorted();
        for (const path of loaded) require(`es-typeclasses/${path}`);
        const first = changes();
        unshim();
        const afterwards = changes();
        require('es-typeclasses/natives/shim')();
        const imported = await import('es-typeclasses/keys/auto');
        const same = Object.keys(imported).filter((key) => key in prelude && imported[key] === prelude[key]);
        return { changed: first, left: afterwards, listed: changes(), keys: same };
      },
      { args: [paths] },
    );
    t.deepEqual([changed, left, keys.toSorted()], [listed, [], KEYS.toSorted()], paths.join(', then '));
  }
});

test("it leaves another copy's methods in place", async (t) => {
  const [key, all] = [await bundled(keeping('map')), await bundled("import 'es-typeclasses/auto';")];
  for (const [first, second] of [
    [key, all],
    [all, key],
  ]) {
    const map = "[][Symbol.for('es-typeclasses/map')]";
    t.ok(runInNewContext(`${first}; const before = ${map}; ${second}; before === ${map} && !!before`));
  }
});

test('if one native is frozen, no key stays installed, and what a shim installed does', (t) => {
  const [message, changed] = inNewProcess(async () => {
    const { descriptors, differences } = await import('./test/support/realm.mjs');
    require('es-typeclasses/string/auto');
    Object.freeze(Number.prototype);
    const before = descriptors();
    const error = await import('es-typeclasses/keys/auto').catch((thrown) => thrown);
    return [String(error), differences(before, descriptors())];
  });
  t.match(
    message,
    /^TypeError: Cannot change .* on Number.prototype, which is frozen or locked. Use es-typeclasses\/pure/,
  );
  t.deepEqual(changed, []);
});

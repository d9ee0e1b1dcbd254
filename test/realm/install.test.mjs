import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import getPolyfill from 'es-typeclasses/polyfill';
import { _empty_, _map_ } from 'es-typeclasses/prelude';
import shim from 'es-typeclasses/shim';
import unshim from 'es-typeclasses/unshim';
import { buildSync } from 'esbuild';
import { inNewProcess, ROOT, test } from '../support/index.mjs';
import { installedProject } from '../support/installed.mjs';
import { methodsOf, NATIVES } from '../support/listing.mjs';
import { descriptors, differences } from '../support/realm.mjs';
import { tryRealmChanges } from '../support/realm-trials.mjs';

const require = createRequire(import.meta.url);

const AP_PATHS = ['unscopables ap', 'Array.prototype ap', 'Array.prototype fantasy-land/ap'];

const pathsOf = (native) =>
  methodsOf(NATIVES[native]).flatMap(({ key, isConstant }) =>
    [`${native}.prototype`, ...(isConstant ? [native] : [])].map((holder) => `${holder} ${String(key)}`),
  );

/** The paths that a shim changes. It also asserts that a second call changes nothing, and that `unshim` undoes all. */
function changedBy(t, install) {
  const before = descriptors();
  install();
  const after = descriptors();
  install();
  t.deepEqual(differences(after, descriptors()), [], 'idempotent');
  unshim();
  t.deepEqual(differences(before, descriptors()), [], 'restored');
  return differences(before, after).toSorted();
}

test('no entry but an auto changes the realm', (t) => {
  const changed = inNewProcess(async () => {
    const realm = await import('./test/support/realm.mjs');
    const before = realm.descriptors();
    for (const path of Object.keys(require('es-typeclasses/package.json').exports)) {
      if (!/auto|\.js/.test(path)) require(path.replace('.', 'es-typeclasses'));
    }
    return realm.differences(before, realm.descriptors());
  });
  t.deepEqual(changed, []);
});

test('shim installs exactly what is listed', (t) => {
  t.deepEqual(changedBy(t, shim), [...AP_PATHS, ...Object.keys(NATIVES).flatMap(pathsOf)].toSorted());
});

test('each part installs only itself', (t) => {
  t.deepEqual(changedBy(t, require('es-typeclasses/ap/shim')), AP_PATHS.toSorted());
  t.equal(require('es-typeclasses/ap/polyfill')(), getPolyfill());
  for (const native of Object.keys(NATIVES)) {
    const part = `es-typeclasses/${native.toLowerCase()}`;
    t.deepEqual(changedBy(t, require(`${part}/shim`)), pathsOf(native).toSorted(), native);
    t.equal(require(`${part}/shim`)(), require(`${part}/polyfill`)(), 'shim returns getPolyfill()');
    unshim();
    const before = descriptors();
    require(`${part}/auto`);
    t.deepEqual(differences(before, descriptors()).toSorted(), pathsOf(native).toSorted(), `${part}/auto`);
    unshim();
  }
});

test("a native's tables work with nothing installed", (t) => {
  const { prototype, statics } = require('es-typeclasses/array/polyfill')();
  t.deepEqual(prototype[_map_].call([1], String), ['1']);
  t.deepEqual(statics[_empty_](), []);
});

test('a foreign ap is replaced, and unshim brings it back', (t) => {
  const foreigners = [
    function (x) {
      return this.map((f) => f(x));
    },
    {
      ap(x) {
        return Array.prototype.map.call(this, (f) => f(x));
      },
    }.ap,
    {
      ap(_) {
        return Array.from(this, (f) => f?.(...arguments));
      },
    }.ap,
    () => {
      throw new Error('broken');
    },
    'not a function',
  ];
  for (const foreign of foreigners) {
    Array.prototype.ap = foreign;
    t.notEqual(getPolyfill(), foreign);
    t.ok(changedBy(t, shim).includes('Array.prototype ap'));
    t.equal(Array.prototype.ap, foreign);
    delete Array.prototype.ap;
  }
});

test('a conforming ap, and a fantasy-land/ap, stay', (t) => {
  const theirs = { ap: require('es-typeclasses/implementation'), 'fantasy-land/ap'() {} };
  for (const [key, value] of Object.entries(theirs)) {
    Object.defineProperty(Array.prototype, key, { value, writable: true, configurable: true });
  }
  t.equal(shim(), theirs.ap);
  for (const [key, value] of Object.entries(theirs)) t.equal(Array.prototype[key], value, key);
  unshim();
  for (const key of Object.keys(theirs)) t.ok(delete Array.prototype[key]);
});

test("a second copy leaves the first one's methods, and their values mix", (t) => {
  const results = inNewProcess(
    async (directory) => {
      const realm = await import('./test/support/realm.mjs');
      const other = require('node:module').createRequire(`${directory}/`);
      require('es-typeclasses/auto');
      const before = realm.descriptors();
      other('es-typeclasses/auto');
      const [A, B] = [require('es-typeclasses/prelude'), other('es-typeclasses/prelude')];
      const { append, chain, compare, equals, plus, sequence, show } = require('es-typeclasses/pure');
      const Box = A.derive(B.Type('Box', [{ Box: ['value'] }]), B.Eq, A.Show);
      return [
        A.Just !== B.Just,
        realm.differences(before, realm.descriptors()),
        equals([A.Nothing, A.Left(A.LT)], [B.Nothing, B.Left(B.LT)]),
        B.Nothing[B._equals_](A.Nothing),
        equals(Box.Box(A.Just(1)), Box.Box(B.Just(1))),
        A.match(B.Just(1), { Just: (x) => x, Nothing: () => 0 }),
        B.MaybeTR.isNothing(A.Nothing),
        show(B.Just([A.Just(Box.Box(1))])),
        show(compare(A.Nothing, B.Just(1))),
        show(append(A.Just('a'), B.Just('b'))),
        show(chain(A.Right(1), B.Left)),
        show(plus(A.Rational(1n)(2n), B.Rational(1n)(3n))),
        show(sequence([A.Just(1), B.Just(2)], B.MaybeTR)),
        show(JSON.parse(JSON.stringify(B.Pair(1n)(B.Nothing)), A.reviver(B.MaybeTR))),
      ];
    },
    { args: [installedProject().directory] },
  );
  t.deepEqual(results.slice(0, 7), [true, [], true, true, true, 1, true]);
  t.deepEqual(results.slice(7), [
    'Just([Just(Box(1))])',
    'LT',
    'Just("ab")',
    'Left(1)',
    'Ratio(5n)(6n)',
    'Just([1, 2])',
    'Pair(1n)(Nothing)',
  ]);
});

async function shimAfter(lock) {
  const realm = await import('./test/support/realm.mjs');
  const locks = {
    prototype: () => Object.freeze(Number.prototype),
    constructor: () => Object.preventExtensions(Boolean),
    unscopables: () => Object.freeze(Array.prototype[Symbol.unscopables]),
    key: () => Object.defineProperty(Array.prototype, 'ap', { value: 1 }),
  };
  if (lock) locks[lock]();
  const before = realm.descriptors();
  const P = require('es-typeclasses/prelude');
  const { append, show, toRational } = require('es-typeclasses/pure');
  const { Odd, None } = P.derive(P.Type('T', [{ Odd: ['valueOf', 'name'] }, { None: [] }]), P.Show);
  const works = show([append(P.Just('a'), P.Just('b')), toRational(0.5), Odd(1)(2), None]);
  try {
    require('es-typeclasses/shim')();
  } catch (error) {
    return { works, error: `${error}`, changed: realm.differences(before, realm.descriptors()) };
  }
}

test('shim on a locked realm installs nothing, and /pure still works', (t) => {
  const cases = [
    [{ args: ['prototype'] }, 'Number.prototype'],
    [{ args: ['constructor'] }, 'Boolean'],
    [{ args: ['unscopables'] }, 'Array.prototype[Symbol.unscopables]'],
    [{ args: ['key'] }, 'Array.prototype'],
    [{ flags: ['--frozen-intrinsics'] }, 'Array.prototype'],
  ];
  for (const [options, target] of cases) {
    const { works, error, changed } = inNewProcess(shimAfter, options);
    t.equal(works, '[Just("ab"), Ratio(1n)(2n), Odd(1)(2), None]');
    t.match(error, /^TypeError: Cannot change .* Use es-typeclasses\/pure instead\.$/);
    t.ok(error.includes(` on ${target}, `), target);
    t.deepEqual(changed, []);
  }
});

test('unshim on a realm frozen since removes nothing', (t) => {
  const outcome = inNewProcess(() => {
    require('es-typeclasses/auto');
    Object.freeze(String.prototype);
    try {
      require('es-typeclasses/unshim')();
    } catch (error) {
      return [error.message, typeof [].ap];
    }
  });
  t.match(outcome[0], /on String\.prototype, which is frozen or locked\. Nothing was removed\.$/);
  t.equal(outcome[1], 'function');
});

test('a frozen Function constructor inherits its methods, so shim goes on', (t) => {
  const results = inNewProcess(() => {
    Object.freeze(Function);
    require('es-typeclasses/auto');
    const { _id_, _pure_ } = require('es-typeclasses/prelude');
    return [Function[_id_]()(1), Function[_pure_](2)()];
  });
  t.deepEqual(results, [1, 2]);
});

const sloppyBundle = (contents) =>
  buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false }).outputFiles[0].text.replace(
    /^"use strict";/,
    '',
  );

test('a sloppy bundle installs, probes and removes alike', async (t) => {
  await tryRealmChanges(t, sloppyBundle);
  const map = `${sloppyBundle("import 'es-typeclasses/auto';")};[][Symbol.for('es-typeclasses/map')]`;
  t.throws(() => runInNewContext(`${map}.call(undefined, String)`), /needs a receiver of type Array, got undefined/);
});

test("another copy's values answer instanceof", (t) => {
  const answers = inNewProcess(
    (directory) => {
      const copies = [require, require('node:module').createRequire(`${directory}/`)].map((load) => {
        const P = { ...load('es-typeclasses/prelude'), ...load('es-typeclasses/zip-array') };
        const made = [P.Just(1), P.Nothing, P.Left(1), P.Right(1), P.Valid(1), P.Invalid(1), P.Pair(1)(2), P.LT];
        made.push(
          P.Rational(1n)(2n),
          P.Int53(1),
          P.From(1n)([]),
          P.ZipArray([]),
          P.Type('T', [{ Just: ['a'] }]).Just(1),
        );
        return { made, constructors: made.map((value) => value[P._constructor_]) };
      });
      const values = [...copies[0].made, null, 1, { value: 1 }, new Proxy({}, { get: (_, key) => key })];
      return copies[1].constructors.map((each) => values.flatMap((value, i) => (value instanceof each ? i : [])));
    },
    { args: [installedProject().directory] },
  );
  t.deepEqual(answers, [...Array.from({ length: 12 }, (_, i) => [i]), []]);
});

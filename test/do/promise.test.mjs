// Promises and other thenables, against the same code written with `await`.
import { runInNewContext } from 'node:vm';
import * as P from 'es-typeclasses/prelude';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { ROOT, same, test } from '../support/index.mjs';

const { Do } = P;

/** The source of a body, with `WAIT` where it awaits. */
const { block } = fc.letrec((tie) => ({
  block: fc.array(tie('statement'), { maxLength: 3 }).map((lines) => lines.join('\n')),
  statement: fc.oneof(
    { maxDepth: 3 },
    fc.nat(9).map((n) => `log(WAIT(Promise.resolve(${n})));`),
    fc
      .nat(9)
      .chain((n) =>
        fc.constantFrom(
          `WAIT(Promise.reject(${n}));`,
          `log(WAIT(${n}), WAIT(null));log(WAIT([${n}]));`,
          `WAIT({ get then() { throw ${n}; } });`,
          `log(WAIT({ get then() { log('read'); return (give) => give(${n}); } }));`,
          `throw ${n};`,
          `return ${n};`,
          `return Promise.reject(${n});`,
          `log(WAIT({ then(give) { log('run'); give(${n}); } }));`,
        ),
      ),
    fc.tuple(tie('block'), tie('block')).map(([a, b]) => `try { ${a} } catch (error) { log(error); ${b} }`),
    fc.tuple(tie('block'), tie('block')).map(([a, b]) => `try { ${a} } finally { ${b}; log('released'); }`),
  ),
}));

/** What a body logs, and then how it ends. */
async function historyOf(source) {
  const history = [];
  const log = (entry) => history.push(entry);
  // A `finally` block can drop a rejected Promise that was to be returned.
  const quiet = source.replaceAll(/return (Promise.reject\(\d\))/g, 'return { then: (_, fail) => $1.catch(fail) }');
  await new Function('Do', 'log', `return ${quiet}`)(Do, log).then(
    (value) => log({ value }),
    (error) => log({ error }),
  );
  return history;
}

test('Do with Promise does what await does', async (t) => {
  const bodies = fc.sample(block, { seed: 2026, numRuns: 500 });
  const histories = (write) => Promise.all(bodies.map((body) => historyOf(write(body))));
  t.deepEqual(
    await histories((body) => `Do(Promise, function* ($) { ${body.replaceAll('WAIT', 'yield* $')} })`),
    await histories((body) => `(async () => { ${body.replaceAll('WAIT', 'await ')} })()`),
  );
});

test('a value of another Monad is a plain value to Do with Promise, as it is to await', async (t) => {
  const cached = (isWarm) => (isWarm ? P.Just(1) : Promise.resolve(P.Just(1)));
  const both = Do(Promise, function* ($) {
    return [yield* $(cached(true)), yield* $(cached(false))];
  });
  same(t, await both, [P.Just(1), P.Just(1)]);
});

test('Do works once esbuild has lowered it', async (t) => {
  const contents = `import { Do, Just, MaybeTR, Nothing } from 'es-typeclasses/prelude';
    globalThis.results = Promise.all([
      Do(MaybeTR, function* ($) { return yield* $(Just(1)); }),
      Do(MaybeTR, function* ($) { return yield* $(Nothing); }),
      Do(Array, function* ($) { return yield* $([1, 2]); }),
      Do(Promise, function* ($) { try { yield* $(Promise.reject(3)); } catch (error) { return error; } }),
      Do(MaybeTR, async function* ($) { return typeof (yield* $(await Just(Promise.resolve()))); }),
      Do(MaybeTR, async function* ($) { return yield* $(await Nothing); }),
    ]).then((all) => all.join(' '));`;
  for (const lowering of [{ target: 'es2017' }, { supported: { 'async-await': false, 'async-generator': false } }]) {
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      write: false,
      logLevel: 'error',
      ...lowering,
    });
    t.equal(await runInNewContext(`${outputFiles[0].text};results`), 'Just(1) Nothing 1,2 3 Just("object") Nothing');
  }
});

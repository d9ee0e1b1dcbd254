import * as F from 'es-typeclasses/pure';
import { inNewProcess, same, test } from '../support/index.mjs';

test('a Promise is a Monad, and traverse starts all at once', async (t) => {
  const one = F.pure(Promise, 1);
  same(t, await Promise.all([F.map(one, String), F.chain(one, async (x) => -x), F.ap(one, F.pure(Promise, String))]), [
    '1',
    -1,
    '1',
  ]);
  const started = [];
  const all = F.traverse({ a: 1, b: 2 }, Promise, async (x) => started.push(x));
  same(t, [started, await all], [[1, 2], { a: 1, b: 2 }]);
  t.match(
    String(await F.chain(one, String).catch((error) => error)),
    /^TypeError: chain needs an inner value of type Promise/,
  );
});

test('no rejection in a traverse is left unhandled', (t) => {
  const outcome = inNewProcess(async () => {
    const { traverse } = require('es-typeclasses/pure');
    const unhandled = [];
    process.on('unhandledRejection', (reason) => unhandled.push(reason));
    const after = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    const fail = (ms) => after(ms).then(() => Promise.reject(ms));
    const first = await traverse([9, 1, 5, 20, 2], Promise, fail).catch((reason) => reason);
    try {
      traverse([1, 0], Promise, (ms) => (ms ? fail(ms) : 'no Promise'));
    } catch {
      await after(50);
    }
    return [first, unhandled];
  });
  t.deepEqual(outcome, [9, []]);
});

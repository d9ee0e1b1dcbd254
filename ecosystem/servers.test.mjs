// A codec as the Standard Schema of a server's input, or of a form. Nothing here opens a socket.
import { test } from '../test/support/index.mjs';
import { compileAndRun } from './support/typed-programs.mjs';

test('Hono and tRPC hand on the typed value, or answer with the issues', (t) => {
  const types = { hono: 'hono/dist/types/index.d.ts', '@trpc/server': '@trpc/server/dist/index.d.mts' };
  const value = [{ sku: 'tea', qty: 2, gift: false }];
  const paths = ['0.sku', '0.qty'];
  t.deepEqual(compileAndRun(t, 'servers.mts', types), {
    hono: [200, value, 400, paths],
    trpc: [value, 'BAD_REQUEST', paths],
    output: { isExact: true, plain: value[0] },
  });
});

test('react-hook-form and TanStack Form take a codec', (t) => {
  const fields = ['name', 'born'];
  t.deepEqual(compileAndRun(t, 'forms.mts'), [2, fields, [], fields]);
});

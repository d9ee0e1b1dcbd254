// A codec as the Standard Schema of a server's input. The program is compiled, and then run with no socket.
import { copyFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { test } from '../test/support/index.mjs';
import { compile, RESOLUTIONS, TSC } from '../test/support/types.mjs';
import { fromPackages, inProject, output } from './support/programs.mjs';

const program = () => {
  copyFileSync(new URL('support/servers.mts', import.meta.url), inProject('servers.mts'));
  return 'servers.mts';
};

test('a codec has the type of a Standard Schema, and types the input of Hono and of tRPC', (t) => {
  const paths = {
    hono: [fromPackages('hono/dist/types/index.d.ts')],
    '@trpc/server': [fromPackages('@trpc/server/dist/index.d.mts')],
    '*': [fromPackages('*')],
  };
  const options = { ...RESOLUTIONS.bundler, lib: ['esnext', 'dom'], target: 'es2022', skipLibCheck: true, paths };
  for (const tsc of [TSC, fromPackages('typescript/bin/tsc')]) t.equal(compile(tsc, [program()], options), '');
});

test('Hono and tRPC hand on the value, or answer with the issues', (t) => {
  const outfile = inProject('servers.mjs');
  buildSync({
    entryPoints: [inProject(program())],
    bundle: true,
    format: 'esm',
    tsconfigRaw: {},
    nodePaths: [fromPackages('')],
    outfile,
  });
  const value = [{ sku: 'tea', qty: 2, gift: false }];
  const paths = ['0.sku', '0.qty'];
  t.deepEqual(JSON.parse(output(process.execPath, [outfile])), {
    hono: [200, value, 400, paths],
    trpc: [value, 'BAD_REQUEST', paths],
  });
});

import { sValidator } from '@hono/standard-validator';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { initTRPC } from '@trpc/server';
import { codec, Field, Type, type Issue, type ValueOf } from 'es-typeclasses/prelude';
import { Hono } from 'hono';

const Line = Type('Line', [
  {
    Line: {
      sku: String,
      qty: Field.where(Number, (n) => n >= 1, 'at least 1'),
      gift: Field.default(Boolean, () => false),
    },
  },
]);
const lines = codec([Line]);
lines satisfies StandardSchemaV1<unknown, readonly ValueOf<typeof Line>[]>;
// @ts-expect-error its output is no other type
lines satisfies StandardSchemaV1<unknown, string>;

const [good, bad] = [[{ sku: 'tea', qty: 2 }], [{ qty: 0 }]];
const pathsOf = (issues: Issue[]) => issues.map(({ path }) => path.join('.'));

const app = new Hono().post('/lines', sValidator('json', lines), (c) => {
  const valid = c.req.valid('json');
  // @ts-expect-error the value is typed
  void valid[0].cents;
  return c.json(lines.toPlain(valid));
});
const headers = { 'Content-Type': 'application/json' };
const post = (body: unknown) => app.request('/lines', { method: 'POST', headers, body: JSON.stringify(body) });
const [accepted, refused] = [await post(good), await post(bad)];

const trpc = initTRPC.create();
const add = trpc.procedure.input(lines).mutation(({ input }) => {
  // @ts-expect-error the value is typed
  void input[0].cents;
  return lines.toPlain(input);
});
const caller = trpc.router({ add }).createCaller({});

console.log(
  JSON.stringify({
    hono: [accepted.status, await accepted.json(), refused.status, pathsOf((await refused.json()).error)],
    trpc: [
      await caller.add(good),
      ...(await caller.add(bad).then(
        () => [],
        ({ code, cause }) => [code, pathsOf(cause.issues)],
      )),
    ],
  }),
);

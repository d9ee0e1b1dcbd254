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
// A codec's output is a data value, which is sent in the exact form.
const exact = trpc.procedure.output(lines).query(() => good);
const plain = trpc.procedure.query(() => lines.toPlain(lines.fromPlain(good).orThrow()));
const sent = (value: unknown) => JSON.parse(JSON.stringify(value))[0];
const caller = trpc.router({ add, exact, plain }).createCaller({});

console.log(
  JSON.stringify({
    hono: [accepted.status, await accepted.json(), refused.status, pathsOf((await refused.json()).error)],
    output: { isExact: 'fields' in sent(await caller.exact()), plain: sent(await caller.plain()) },
    trpc: [
      await caller.add(good),
      ...(await caller.add(bad).then(
        () => [],
        ({ code, cause }) => [code, pathsOf(cause.issues)],
      )),
    ],
  }),
);

// Reading an order that another program wrote. Half of the orders have a coupon, and half of the lines a gift.
import { numbers, require } from './shared.mjs';

const isCount = (n) => Number.isInteger(n) && n >= 1;

export const plainOrder = (lineCount, id = 0) =>
  JSON.parse(
    JSON.stringify({
      id,
      email: `buyer${id}@example.com`,
      lines: numbers(lineCount).map((x) => ({
        sku: `sku${x}`,
        qty: 1 + (x % 9),
        cents: x,
        gift: x % 2 ? true : undefined,
      })),
      coupon: [{ type: 'Percent', percent: 10 }, undefined, { type: 'Fixed', cents: 50 }, undefined][id % 4],
    }),
  );

/** Each gives a function from an input to its order, or to `undefined`. */
export const READERS = {
  ours() {
    const { codec, Field, Type } = require('es-typeclasses/prelude');
    const qty = Field.where(Number, isCount, 'a count');
    const Line = Type('Line', [
      { Line: { sku: String, qty, cents: Number, gift: Field.default(Boolean, () => false) } },
    ]);
    const Coupon = Type('Coupon', [{ Percent: { percent: Number } }, { Fixed: { cents: Number } }]);
    const Order = Type('Order', [
      { Order: { id: Number, email: String, lines: [Line], coupon: Field.optional(Coupon) } },
    ]);
    const { fromPlain } = codec(Order);
    return (input) => fromPlain(input).value;
  },
  Valibot() {
    const v = require('valibot');
    const qty = v.pipe(v.number(), v.check(isCount));
    const line = v.object({ sku: v.string(), qty, cents: v.number(), gift: v.optional(v.boolean(), false) });
    const coupon = v.variant('type', [
      v.object({ type: v.literal('Percent'), percent: v.number() }),
      v.object({ type: v.literal('Fixed'), cents: v.number() }),
    ]);
    const order = v.object({ id: v.number(), email: v.string(), lines: v.array(line), coupon: v.optional(coupon) });
    return (input) => v.safeParse(order, input).output;
  },
  Zod() {
    const { z } = require('zod');
    const qty = z.number().refine(isCount);
    const line = z.object({ sku: z.string(), qty, cents: z.number(), gift: z.boolean().default(false) });
    const coupon = z.discriminatedUnion('type', [
      z.object({ type: z.literal('Percent'), percent: z.number() }),
      z.object({ type: z.literal('Fixed'), cents: z.number() }),
    ]);
    const order = z.object({ id: z.number(), email: z.string(), lines: z.array(line), coupon: coupon.optional() });
    return (input) => order.safeParse(input).data;
  },
};

const reading = (contestant) => () => {
  const [read, inputs] = [READERS[contestant](), [0, 1, 2, 3].map((id) => plainOrder(20, id))];
  return () => inputs.map(read).reduce((sum, { lines, coupon }) => sum + lines[19].qty + lines[0].gift + !coupon, 0);
};

/** A page of an issue tracker, whose keys are in snake case. A label is a text or an object. */
const plainIssues = () =>
  JSON.parse(
    JSON.stringify(
      numbers(20).map((x, i) => ({
        issue_number: i,
        state: x % 3 ? 'open' : 'closed',
        user: x % 4 ? { login: `user${x}`, id: x } : null,
        labels: ['bug', { name: `area ${x % 7}`, color: 'f00' }].slice(x % 2),
        location: x % 2 ? [x / 10, -x / 10] : undefined,
        comment_count: x % 11,
      })),
    ),
  );

const ISSUE_READERS = {
  ours() {
    const { codec, Field } = require('es-typeclasses/prelude');
    const issue = {
      issueNumber: Number,
      state: Field.oneOf('open', 'closed'),
      author: Field.key('user', Field.oneOf({ login: String }, null)),
      labels: [Field.oneOf(String, { name: String })],
      location: Field.optional([Number, Number]),
      commentCount: Number,
    };
    const { fromPlain } = codec([issue], { keys: 'snake_case' });
    return (input) => fromPlain(input).value;
  },
  Valibot() {
    const v = require('valibot');
    const issue = v.pipe(
      v.object({
        issue_number: v.number(),
        state: v.picklist(['open', 'closed']),
        user: v.nullable(v.object({ login: v.string() })),
        labels: v.array(v.union([v.string(), v.object({ name: v.string() })])),
        location: v.optional(v.strictTuple([v.number(), v.number()])),
        comment_count: v.number(),
      }),
      v.transform(
        ({ issue_number: issueNumber, state, user: author, labels, location, comment_count: commentCount }) => ({
          issueNumber,
          state,
          author,
          labels,
          location,
          commentCount,
        }),
      ),
    );
    const issues = v.array(issue);
    return (input) => v.safeParse(issues, input).output;
  },
};

const readingIssues = (contestant) => () => {
  const [read, input] = [ISSUE_READERS[contestant](), plainIssues()];
  return () =>
    read(input).reduce((sum, { commentCount, labels, author }) => sum + commentCount + labels.length + !author, 0);
};

export const CODEC = [
  {
    name: '`fromPlain` of an order of 20 lines',
    target: 1.2,
    ours: reading('ours'),
    peers: { Valibot: reading('Valibot') },
  },
  {
    name: '`fromPlain` with alternatives and renamed keys',
    target: 1.5,
    ours: readingIssues('ours'),
    peers: { Valibot: readingIssues('Valibot') },
  },
  { name: '`fromPlain`, against compiled code', ours: reading('ours'), peers: { Zod: reading('Zod') } },
];

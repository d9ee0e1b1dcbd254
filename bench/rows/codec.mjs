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

export const CODEC = [
  {
    name: '`fromPlain` of an order of 20 lines',
    target: 1.5,
    ours: reading('ours'),
    peers: { Valibot: reading('Valibot') },
  },
  { name: '`fromPlain`, against compiled code', ours: reading('ours'), peers: { Zod: reading('Zod') } },
];

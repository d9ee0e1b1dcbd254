import { inspect } from 'node:util';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { ZipArray } from 'es-typeclasses/zip-array';
import fc from 'fast-check';
import { z } from 'zod';
import { same, test, throws } from '../support/index.mjs';
import { holds } from '../support/properties.mjs';

const { construct, data, Field, Just, Nothing, Pair, Type, update } = P;

const OrderTR = Type('Order', [
  { Order: { id: Number, count: z.string().transform(Number), note: Field.optional(String), tags: [String] } },
]);
const { Order } = OrderTR;

test('construct takes the fields by name, in any order', (t) => {
  same(t, construct(Order, { tags: [], count: '2', id: 1 }), Order(1)('2')(undefined)([]));
  same(t, construct(Pair, { snd: 2, fst: 1 }), Pair(1)(2));
  same(t, construct(P.Ratio, { num: 2n, den: 4n }), P.Rational(1n)(2n));
  same(t, construct(Just, Just(1)), Just(1), 'a data value has fields too');
  t.equal(construct(Nothing, {}), Nothing);
  const module = {};
  const [Couple, Unit] = [data(module, 'Couple', 'first', 'second'), data(module, 'Unit')];
  same(t, construct(Couple, { first: 1, second: undefined }), Couple(1, undefined));
  same(t, construct(Couple(1, 2)[P._constructor_], { first: 3, second: 4 }), Couple(3, 4));
  t.equal(construct(Unit, {}), Unit);
});

test('construct names the constructor and each field at fault', (t) => {
  const refuses = (fields, message) => throws(t, () => construct(Order, fields), TypeError, message);
  refuses({ id: 1 }, 'construct, for Order, lacks fields: count, tags');
  refuses({ idd: 1, count: '1', tags: [] }, 'construct, for Order, lacks fields: id; found unknown fields: idd');
  refuses({ id: 1, count: '1', tags: [], a: 1, b: 2 }, 'construct, for Order, found unknown fields: a, b');
  refuses(JSON.parse('{"id":1,"count":"1","tags":[],"__proto__":{}}'), /unknown fields: __proto__$/);
  refuses(
    { id: 1, count: '1', tags: [], note: null },
    'Order needs a value of type String in its field note, got null',
  );
  for (const other of [undefined, 1, [], new Map(), Promise.resolve({})]) {
    refuses(other, /^construct, for Order, needs an object of fields, got /);
  }
  const { Odd } = Type('Odd', [{ Odd: ['valueOf'] }]);
  throws(t, () => construct(Odd, {}), TypeError, 'construct, for Odd, lacks fields: valueOf');
  for (const other of [OrderTR, Order(1), Just(1), Date, P.derive(class Own {}, P.Eq), undefined]) {
    throws(t, () => construct(other, {}), TypeError, /^construct needs a constructor of a data type, got /);
  }
});

test('update checks only what changes, and leaves its argument alone', (t) => {
  const order = Object.freeze(Order(1)('2')('n')(['a']));
  const next = update(order, { id: 2, note: undefined });
  same(t, next, Order(2)('2')(undefined)(['a']), 'a transform is not run again');
  t.equal(next.tags, order.tags);
  same(t, update(order, { count: '3' }).count, 3);
  same(t, order, Order(1)('2')('n')(['a']));
  t.notOk(Object.isFrozen(next));
  throws(t, () => update(order, { id: '2' }), TypeError, /^Order needs a value of type Number in its field id, got/);
  throws(t, () => update(order, { idd: 2 }), TypeError, 'update, for Order, found unknown fields: idd');
  throws(t, () => update(order, new Map()), TypeError, 'update, for Order, needs an object of fields, got Map');
  throws(t, () => update(Nothing, { value: 1 }), TypeError, 'update, for Nothing, found unknown fields: value');
  throws(t, () => update({ ...order }, {}), TypeError, 'update needs a value of a data type, got Object');
});

test('update keeps the rules of a built-in type', (t) => {
  same(t, update(P.Rational(1n)(4n), { num: 2n }), P.Rational(1n)(2n));
  throws(t, () => update(P.Rational(1n)(4n), { den: 0n }), RangeError, /^Ratio needs a denominator/);
  throws(t, () => update(P.Int53(1), { value: 0.5 }), RangeError, /^Int53 needs/);
  throws(t, () => update(ZipArray([]), { value: 1 }), TypeError, /^ZipArray needs/);
  for (const value of [Just(1), Nothing, P.LT, P.RatioTR.NaN(), P.Invalid([1]), P.Int53(2), ZipArray([1])]) {
    t.ok(F.equals(update(value, {}), value), `${value} with no change`);
  }
});

test('construct and update agree with the constructor and a spread', (t) => {
  const names = [...'abcde'];
  const types = [names, Object.fromEntries(names.map((name) => [name, Field.any]))].map((K) => Type('K', [{ K }]));
  const fields = Object.fromEntries(names.map((name) => [name, fc.anything()]));
  const changes = fc.record(fields, { requiredKeys: [] });
  holds(t, 'on any fields', fc.constantFrom(...types), fc.record(fields), changes, ({ K }, first, changed) => {
    const merged = { ...first, ...changed };
    const made = update(construct(K, first), changed);
    return made instanceof K && inspect(made) === inspect(names.reduce((f, name) => f(merged[name]), K));
  });
});

test('update leaves a lazy field lazy, and it is computed once', (t) => {
  const { Job } = Type('Job', [
    { Job: { id: Number, result: Field.lazy(Number), hint: Field.lazy(Field.optional(String)) } },
  ]);
  let runs = 0;
  const first = construct(Job, { id: 0, result: () => ++runs });
  let last = first;
  for (let id = 1; id <= 20_000; id++) last = update(last, { id });
  const frozen = Object.freeze(update(first, { id: 1 }));
  t.equal(runs, 0);
  t.deepEqual([last.result, first.result, frozen.result, update(frozen, {}).result, runs], [1, 1, 1, 1, 1]);
  t.equal(last.hint, undefined);
  t.equal(inspect(update(last, { id: 1 })), 'Job { id: 1, result: 1, hint: undefined }');
  const changed = update(first, { result: () => 'a' });
  throws(t, () => changed.result, TypeError, /^Job needs a value of type Number in its field result/);
  throws(t, () => update(first, { result: 1 }), TypeError, /^Job needs a thunk in its field result/);
});

test('construct and update take a getter of a class and an inherited value, but no method', (t) => {
  const { Item } = Type('Item', [{ Item: { qty: Number, note: Field.optional(String), valueOf: Field.any } }]);
  const item = Item(1)('a')(0);
  class Form {
    #qty = 2;
    get qty() {
      return this.#qty;
    }
    note() {}
  }
  same(t, update(item, new Form()), Item(2)('a')(0));
  same(t, update(item, Object.create({ note: 'b' })), Item(1)('b')(0));
  same(t, update(item, Object.defineProperty({}, 'qty', { value: 3 })), Item(3)('a')(0));
  same(t, construct(Item, Object.assign(new Form(), { valueOf: 5 })), Item(2)(undefined)(5));
  same(t, construct(Item, Object.create({ qty: 1, note: 'b', valueOf: 5 })), Item(1)('b')(5));
  same(t, update(Pair(1)(2), Object.create({ snd: 3 })), Pair(1)(3));
  throws(t, () => update(item, Object.create({ qty: '2' })), TypeError, /Number in its field qty/);
  throws(t, () => construct(Item, new Form()), TypeError, 'construct, for Item, lacks fields: valueOf');
});

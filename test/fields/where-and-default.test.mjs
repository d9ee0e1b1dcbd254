// Fields that may be left out, and fields that are tested.
import { read } from 'es-typeclasses/parser';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import * as v from 'valibot';
import { z } from 'zod';
import { same, test, throws } from '../support/index.mjs';
import { boxOf, comingBack } from '../support/stored.mjs';

const { construct, derive, Field, Type, update } = P;
const isPositive = (n) => n > 0;

test('Field.where tests what a description holds', (t) => {
  const seen = [];
  const { Box } = boxOf(Field.where(z.string().transform(Number), (n) => seen.push(n) && n > 0, 'a positive number'));
  t.equal(Box('2').held, 2);
  throws(t, () => Box('0'), TypeError, 'Box needs a positive number in its field held, got Number 0');
  throws(t, () => Box(2), TypeError, /^Box needs a value that passes its schema/);
  t.deepEqual(seen, [2, 0], 'and nothing that the description refused');
  throws(t, () => boxOf(Field.where(Number, async () => true, 'fine')).Box(1), TypeError, /^Field.where needs/);
  throws(t, () => Field.where(Number, isPositive), TypeError, /its label, got undefined$/);
  throws(t, () => Field.where(Number, 1, 'fine'), TypeError, 'Field.where needs a function, got Number 1');
  throws(t, () => Field.where(1, isPositive, 'fine'), TypeError, /^Field.where needs a description/);
});

test('a tested field is read back, with the types that it names, and tested again', (t) => {
  const Inner = boxOf(Number);
  const define = (least) =>
    derive(Type('Many', [{ Many: { all: Field.where([Inner], (xs) => xs.length >= least, 'enough') } }]), P.Show);
  const value = define(1).Many([Inner.Box(1)]);
  for (const back of comingBack(value, define(1))) same(t, back(), value);
  for (const back of comingBack(value, define(2))) throws(t, back, TypeError, /Many needs enough in its field all/);
});

test('derived classes go through Field.where and Field.default', (t) => {
  const elements = Field.default(Field.where([Field.element], Array.isArray, 'an array'), () => []);
  const { Bag } = derive(Type('Bag', [{ Bag: { elements } }]), P.Functor, P.Foldable, P.Traversable);
  same(t, F.map(Bag([1, 2]), String), Bag(['1', '2']));
  same(t, F.traverse(Bag([1]), P.MaybeTR, P.Just), P.Just(Bag([1])));
  t.deepEqual(F.toArray(Bag(undefined)), []);
});

test('Field.default gives a field that is left out', (t) => {
  let count = 0;
  const { Box } = boxOf(Field.default([Number], () => [++count]));
  const values = [construct(Box, {}), construct(Box, { held: undefined }), Box(undefined), Box([9])];
  t.deepEqual(
    values.map(({ held }) => held),
    [[1], [2], [3], [9]],
  );
  t.deepEqual([update(values[0], {}).held, update(values[0], { held: undefined }).held], [[1], [4]]);
  throws(t, () => Box(null), TypeError, 'Box needs an Array in its field held, got null');
  throws(t, () => boxOf(Field.default(Number, () => 'a')).Box(undefined), TypeError, /type Number in its field held/);
  throws(t, () => Field.default(Number, 0), TypeError, 'Field.default needs a function, got Number 0');
  t.equal(construct(boxOf(Field.lazy(Field.default(Number, () => 5))).Box, {}).held, 5);
});

test('stored data may lack a field that has a default, or whose schema takes undefined', (t) => {
  const old = derive(Type('User', [{ User: { id: Number } }]), P.Show).User(1);
  const added = [
    [Field.default(String, () => 'guest'), 'guest'],
    [Field.default(z.string().transform(Number), () => '3'), 3],
    [
      Field.stored(
        Field.default(Date, () => new Date(0)),
        { as: Number, read: (n) => new Date(n) },
      ),
      new Date(0),
    ],
    [z.string().default('guest'), 'guest'],
    [z.string().default('3').transform(Number), 3],
    [v.optional(v.string(), 'guest'), 'guest'],
    [z.string().optional(), undefined],
  ];
  for (const [role, held] of added) {
    const T = derive(Type('User', [{ User: { id: Number, role } }]), P.Show);
    const ways = [
      ...comingBack(old, T),
      () => construct(T.User, { id: 1 }),
      () => P.codec(T).fromPlain({ id: 1 }).value,
    ];
    same(
      t,
      ways.map((way) => way().role),
      ways.map(() => held),
    );
  }
  const Strict = derive(Type('User', [{ User: { id: Number, role: z.string() } }]), P.Show);
  throws(t, () => construct(Strict.User, { id: 1 }), TypeError, /lacks fields: role$/);
  throws(t, comingBack(old, Strict)[0], TypeError, /lacks fields: role$/);
  t.ok(read('User(1)', Strict).isLeft());
});

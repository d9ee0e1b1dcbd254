// What a user's code calls during a check behaves as it does outside one.
import * as P from 'es-typeclasses/prelude';
import { compare } from 'es-typeclasses/pure';
import { z } from 'zod';
import { same, snapshot, test, throws } from '../support/index.mjs';
import { reopened, typeWith } from '../support/one-constructor.mjs';

const { attempt, codec, decode, encode, Field, update } = P;

const LIST = Field.oneOf([Number], [String]);
const RowTR = P.derive(P.Type('Row', [{ Row: { cells: LIST } }]), P.Eq, P.Ord);
const { Row } = RowTR;

test('a read that fills one buffer makes different values', (t) => {
  function read(ns) {
    const buffer = [0];
    return ns.map((n) => Row(buffer.fill(n)));
  }
  const rows = Field.stored([RowTR], { as: [Number], read, write: (all) => all.map(({ cells }) => cells[0]) });
  const expected = [1, 2, 3].map((n) => Row([n]));
  for (const description of [rows, Field.oneOf(rows, null)]) {
    const T = typeWith({ rows: description });
    t.match(JSON.stringify(T.K(expected)), /\[1,2,3\]/);
    same(t, reopened(T.K(expected), T, RowTR).rows, expected);
    same(t, codec(description).fromPlain([1, 2, 3]).value, expected);
  }
});

test('a read or a default may return the same object each time, with other contents', (t) => {
  const buffer = [0];
  const expected = [[1], [2], [3]];
  for (const held of [[Number], LIST]) {
    const list = [Field.stored(held, { as: Number, read: (n) => buffer.fill(n), write: ([n]) => n })];
    for (const description of [list, Field.oneOf(list, null)]) {
      const T = typeWith({ list: description });
      same(t, reopened(T.K(expected), T).list, expected);
      same(t, codec(description).fromPlain([1, 2, 3]).value, expected);
      same(t, codec(description).toPlain(expected), [1, 2, 3]);
    }
  }
  let count = 0;
  const T = typeWith({ list: Field.oneOf([Field.default(LIST, () => buffer.fill(++count))], null) });
  same(t, T.K([undefined, undefined, undefined]).list, expected);
});

const DAYS = Field.oneOf([Field.stored(Date, { as: Number, read: (n) => new Date(n), write: Number })], [String]);
const DaysTR = typeWith({ days: DAYS });
const LazyTR = typeWith({ cells: Field.lazy(LIST) });
const listCodec = codec(Field.stored(LIST, { as: LIST, read: (list) => list, write: (list) => list }));

/** Each way into a check, used on one buffer with changing contents. The last contents fit no alternative. */
function uses() {
  const buffer = [];
  const days = DaysTR.K([]);
  const sharing = (value, field) => Object.assign(value, { [field]: buffer });
  return [[1], ['a'], [new Date(1)], [1, 'a']].map((contents) => {
    buffer.splice(0, 2, ...contents);
    return [
      () => Row(buffer),
      () => update(Row([]), { cells: buffer }),
      () => LazyTR.K(() => buffer).cells,
      () => JSON.stringify(sharing(days, 'days')),
      () => decode({ ...encode(Row([])), fields: { cells: buffer } }, RowTR),
      () => compare(sharing(Row([]), 'cells'), Row([2])),
      () => listCodec.fromPlain(buffer),
      () => listCodec.toPlain(buffer),
    ].map((use) => attempt(use).either(String, snapshot));
  });
}

test('every way in is the same from every kind of callback', (t) => {
  const expected = uses();
  const seen = [];
  const meddle = (value) => seen.push(uses()) && value;
  for (const [kind, part] of Object.entries({
    test: Field.where(Number, meddle, 'one'),
    schema: z.number().refine(meddle),
    read: Field.stored(Number, { as: Number, read: meddle, write: Number }),
    write: Field.stored(Number, { as: Number, read: Number, write: meddle }),
  })) {
    const description = Field.oneOf([String], [part]);
    const T = typeWith({ held: description });
    const value = T.K([1]);
    same(t, [reopened(value, T), compare(value, T.K([1]))], [value, P.EQ]);
    same(t, codec(description).fromPlain(codec(description).toPlain([1])).value, [1]);
    t.ok(seen.length, `the ${kind} ran`);
    t.deepEqual(seen.splice(0).find((each) => snapshot(each) !== snapshot(expected)) ?? expected, expected, kind);
  }
});

test("a test or a schema that throws on another alternative's value only rules its own out", (t) => {
  const isAWord = (text) => text.startsWith('a');
  const hundreds = z.number().transform((n) => n * 100);
  const length = z.string().transform((text) => ({ size: text.length }));
  for (const [alternatives, argument, held] of [
    [[Field.where(z.string(), isAWord, 'an a-word'), hundreds], 2, 200],
    [
      [
        Field.where(
          z.string().transform((text) => text.trim()),
          isAWord,
          'an a-word',
        ),
        z.boolean().transform(Number),
      ],
      true,
      1,
    ],
    [[Field.where(isAWord, 'an a-word'), length], 'bc', { size: 2 }],
    [[z.any().refine(isAWord), length], 'bc', { size: 2 }],
  ]) {
    const either = Field.oneOf(...alternatives);
    for (const [description, wrap] of [
      [either, (x) => x],
      [Field.oneOf([either], [Date]), (x) => [x]],
      [codec(either), (x) => x],
    ]) {
      const T = typeWith({ held: description });
      const value = T.K(wrap(argument));
      same(t, reopened(value, T).held, wrap(held));
      t.doesNotThrow(() => typeof held === 'object' || compare(value, T.K(wrap(argument))));
    }
  }
  const T = typeWith({ held: Field.oneOf(Field.where(isAWord, 'an a-word'), Number) });
  throws(t, () => T.K(2), TypeError, /startsWith is not a function/);
});

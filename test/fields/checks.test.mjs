import { runInNewContext } from 'node:vm';
import * as P from 'es-typeclasses/prelude';
import $ from 'sanctuary-def';
import * as v from 'valibot';
import { z } from 'zod';
import { same, test, throws } from '../support/index.mjs';
import { boxOf, comingBack } from '../support/stored.mjs';

const { derive, Eq, Field, Foldable, Functor, Traversable, Type } = P;

class Account {}

test('a description accepts its values, and names what is wrong with others', (t) => {
  for (const [description, right, wrong, needs, got, path = ''] of [
    [Number, NaN, '1', 'a value of type Number', 'String "1"'],
    [String, '', undefined, 'a value of type String', 'undefined'],
    [BigInt, 1n, 1, 'a value of type BigInt', 'Number 1'],
    [Boolean, false, null, 'a value of type Boolean', 'null'],
    [Date, runInNewContext('new Date(1)'), 1, 'a value of type Date', 'Number 1'],
    [Account, new Account(), {}, 'a value of type Account', 'Object'],
    [P.MaybeTR, P.Nothing, P.LT, 'a value of type Maybe', 'Ordering (LT)'],
    [[[Number]], [[1], []], [[1, 'a']], 'a value of type Number', 'String "a"', '[0][1]'],
    [[Number], [], 1, 'an Array', 'Number 1'],
    [Field.where((n) => n > 0, 'a positive number'), 1, 0, 'a positive number', 'Number 0'],
    [Field.where($.test([])($.NonZeroInteger), 'a NonZeroInteger'), 1, 0.5, 'a NonZeroInteger', 'Number 0.5'],
    [Field.lazy(Number), undefined, 1, 'a thunk', 'Number 1'],
  ]) {
    const { Box } = boxOf(description);
    if (right !== undefined) same(t, Box(right).held, right);
    throws(t, () => Box(wrong), TypeError, `Box needs ${needs} in its field held${path}, got ${got}`);
  }
  same(t, boxOf(Field.any).Box(undefined).held, undefined);
});

const SCHEMAS = {
  Zod: {
    trimmed: z.string().trim().min(1),
    doubled: z.number().transform((n) => n * 2),
    measured: z.string().transform((text) => text.length),
    asynchronous: z.string().refine(async () => true),
  },
  Valibot: {
    trimmed: v.pipe(v.string(), v.trim(), v.minLength(1)),
    doubled: v.pipe(
      v.number(),
      v.transform((n) => n * 2),
    ),
    measured: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    asynchronous: v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  },
};

for (const [library, { trimmed, doubled, measured, asynchronous }] of Object.entries(SCHEMAS)) {
  test(`a field holds the output of a schema of ${library}, transformed once`, (t) => {
    for (const [schema, input, output] of [
      [trimmed, ' a ', 'a'],
      [doubled, 2, 4],
      [measured, 'abc', 3],
      [[doubled], [2], [4]],
    ]) {
      const T = boxOf(schema);
      same(t, T.Box(input).held, output);
      for (const back of comingBack(T.Box(input), T)) same(t, back().held, output);
    }
    throws(
      t,
      () => boxOf(trimmed).Box(' '),
      TypeError,
      /^Box needs a value that passes its schema \(.+\) in its field held/,
    );
    throws(t, () => boxOf(asynchronous).Box('a'), TypeError, /^Box needs a schema that is not asynchronous/);
  });
}

test('what comes from outside is checked', (t) => {
  const forged = boxOf(Field.any).Box(true);
  for (const description of [
    Number,
    [Number],
    Field.lazy(Number),
    Field.self,
    SCHEMAS.Zod.trimmed,
    SCHEMAS.Valibot.trimmed,
  ]) {
    for (const back of comingBack(forged, boxOf(description)))
      throws(t, back, TypeError, /Box needs .* in its field held, got Boolean true/);
  }
  t.equal(P.decode(P.encode(forged), boxOf(SCHEMAS.Zod.measured)).held, true, "the known limit: a transform's output");
});

test('a malformed description is a TypeError when the type is defined', (t) => {
  for (const description of [undefined, 'string', [], [Number, 1], {}, () => true, [Field.lazy(Number)]]) {
    throws(t, () => boxOf(description), TypeError, /^Type Box needs a description of held in Box, got /);
  }
  throws(t, () => Type('T', [{ A: { b: Number, 0: Number } }]), TypeError, /look like indices.*: 0$/);
  throws(t, () => Field.where(Boolean), TypeError, /^Field.where needs a non-empty string as its label/);
  for (const Class of [Functor, Foldable, Traversable]) {
    const T = Type('T', [{ A: ['a'] }]);
    throws(t, () => derive(T, Eq, Class), TypeError, /it needs descriptions of the fields of A/);
    t.notOk(Eq.has(T), 'and nothing is defined');
  }
});

// `Field.oneOf` in a codec.
import { attempt, codec, construct, Field, reviver, Type, Valid } from 'es-typeclasses/prelude';
import fc from 'fast-check';
import { z } from 'zod';
import { inNewProcess, same, snapshot, test, throws } from '../support/index.mjs';
import { issuesOf } from '../support/issues.mjs';
import { boxOf } from '../support/stored.mjs';

const { oneOf } = Field;

const isObject = (x) => typeof x === 'object' && !!x && !Array.isArray(x);

// Each model is a description, with a slow and plain reader that gives a value or the paths of the issues.
const wrong = (path) => ({ paths: [path] });
const scalar = (description, type) => ({
  description,
  fits: (x) => typeof x === type,
  read: (x, path) => (typeof x === type ? { value: x } : wrong(path)),
});
const literal = (value) => ({
  description: oneOf(value),
  isLiteral: true,
  fits: (x) => x === value,
  read: (x, path) => (x === value ? { value } : wrong(path)),
});
function gathered(results, build) {
  const paths = results.flatMap((result) => result.paths ?? []);
  return paths.length ? { paths } : { value: build(results.map(({ value }) => value)) };
}
const array = (inner) => ({
  description: [inner.description],
  fits: Array.isArray,
  read: (xs, path) =>
    Array.isArray(xs)
      ? gathered(
          xs.map((x, i) => inner.read(x, [...path, i])),
          (values) => values,
        )
      : wrong(path),
});
function record(models) {
  const keys = ['a', 'b'].slice(0, models.length);
  const build = (values) => Object.fromEntries(keys.map((key, i) => [key, values[i]]));
  return {
    description: build(models.map(({ description }) => description)),
    fits: (x) => isObject(x) && models.every((model, i) => !model.isLiteral || model.fits(x[keys[i]])),
    read: (x, path) =>
      isObject(x)
        ? gathered(
            models.map((model, i) => model.read(x[keys[i]], [...path, keys[i]])),
            build,
          )
        : wrong(path),
  };
}
const alternatives = (models) => ({
  description: oneOf(...models.map(({ description }) => description)),
  isLiteral: models.every(({ isLiteral }) => isLiteral),
  fits: (x) => models.some((model) => model.fits(x)),
  read(x, path) {
    const close = models.filter((model) => model.fits(x));
    const found = models.map((model) => model.read(x, path)).find(({ paths }) => !paths);
    return found ?? (close.length === 1 ? close[0].read(x, path) : wrong(path));
  },
});

function modelsTo(depth) {
  const leaves = fc.constantFrom(scalar(String, 'string'), scalar(Number, 'number'), ...['a', 1, null].map(literal));
  if (!depth) return leaves;
  const inner = modelsTo(depth - 1);
  const some = (maxLength) => fc.array(inner, { minLength: 1, maxLength });
  return fc.oneof(leaves, inner.map(array), some(2).map(record), some(4).map(alternatives), some(4).map(alternatives));
}

function inputsTo(depth) {
  const leaves = fc.constantFrom('a', 'b', 1, 2, null);
  if (!depth) return leaves;
  const inner = inputsTo(depth - 1);
  return fc.oneof(
    leaves,
    fc.array(inner, { maxLength: 2 }),
    fc.record({ a: inner, b: inner }, { requiredKeys: ['a'] }),
  );
}

test('alternatives are read as a slow and plain reader reads them', (t) => {
  const models = fc.array(modelsTo(3), { minLength: 2, maxLength: 4 }).map(alternatives);
  const cases = fc.tuple(models, fc.array(inputsTo(3), { minLength: 20, maxLength: 20 }));
  const counts = { valid: 0, deep: 0 };
  const wrongs = fc.sample(cases, { seed: 2026, numRuns: 400 }).flatMap(([model, inputs]) => {
    const { fromPlain } = codec(model.description);
    return inputs.filter((input) => {
      const { value, errors } = fromPlain(input);
      if (!errors) counts.valid++;
      else if (errors[0].path.length) counts.deep++;
      return (
        snapshot(errors ? { paths: errors.map(({ path }) => path) } : { value }) !== snapshot(model.read(input, []))
      );
    });
  });
  t.deepEqual(wrongs, []);
  t.ok(counts.valid > 1000 && counts.deep > 1000, JSON.stringify(counts));
});

test('an issue is that of the one alternative that is close, or lists them', (t) => {
  const label = oneOf(String, { name: String });
  const Shape = Type('Shape', [{ Dot: {} }, { Circle: { radius: Number } }]);
  const versions = oneOf({ version: oneOf(2), rows: [String] }, { version: oneOf(1), text: String });
  for (const [description, input, expected] of [
    [label, { name: 1 }, 'name: needs a String, got Number'],
    [label, 1, ': needs a String or an object of name, got Number'],
    [oneOf('open', 'closed'), 'ajar', ': needs "open" or "closed"'],
    [oneOf('open', null), undefined, ': needs "open" or null, got undefined'],
    [versions, { version: 1 }, 'text: needs a String, got undefined'],
    [versions, { version: 3 }, ': needs an object whose version is 2 or an object whose version is 1'],
    [oneOf({ a: String }, { b: String }), {}, ': needs a String at .a or a String at .b'],
    [oneOf([oneOf('x'), Number], [oneOf('y'), String]), ['y', 1], '1: needs a String, got Number'],
    [oneOf(Number, Shape), { type: 'Circle' }, 'radius: needs a finite Number, got undefined'],
    [oneOf(Number, Shape), 'Circle', ': needs a finite Number or an object whose type is one of "Dot", "Circle"'],
    [oneOf({ name: String }, z.string()), { name: 1 }, 'name: needs a String, got Number'],
    [
      oneOf(z.string(), Number),
      null,
      ': needs a value that passes its schema (Invalid input: expected string, received null) or a finite Number',
    ],
  ]) {
    t.deepEqual(issuesOf(description, input), [expected]);
  }
  const many = Array(2000).fill('a');
  same(t, codec(oneOf([Number], Field.any)).fromPlain(many), Valid(many), 'issues go once a later one reads');
  t.deepEqual(issuesOf({ a: oneOf([Number], Field.any), b: Number }, { a: many }), [
    'b: needs a finite Number, got undefined',
  ]);
});

test('null and left out stay apart', (t) => {
  const { fromPlain, toPlain } = codec({ note: Field.optional(oneOf(String, null)) });
  for (const patch of [{}, { note: null }, { note: 'a' }])
    same(t, [fromPlain(patch).value, toPlain(patch)], [patch, patch]);
  const gaps = codec([Field.optional(oneOf(String, null))]);
  throws(t, () => gaps.toPlain([undefined]), TypeError, /^toPlain needs a value that is not left out.* at \[0\]/);
});

test('a value that an earlier alternative would claim is refused, and the advice works', (t) => {
  const message =
    'toPlain needs a value that no earlier alternative would claim at [0], got Date. Put its alternative first';
  throws(t, () => codec([oneOf(String, Date)]).toPlain([new Date(0)]), TypeError, message);
  t.deepEqual(codec([oneOf(Date, String)]).toPlain([new Date(0), 'a']), ['1970-01-01T00:00:00.000Z', 'a']);
  const wide = { a: 1, b: 2 };
  throws(t, () => codec(oneOf({ a: Number }, { a: Number, b: Number })).toPlain(wide), TypeError, /would claim/);
  t.equal(codec(oneOf(z.number(), Date)).toPlain(new Date(0)), '1970-01-01T00:00:00.000Z', 'a schema holds no Date');
  const versions = codec(oneOf({ v: oneOf(1), n: Number }, { v: oneOf(2), n: Number }));
  throws(t, () => versions.toPlain({ v: 2, n: NaN }), TypeError, 'toPlain needs a finite Number at .n, got Number NaN');
  throws(
    t,
    () => versions.toPlain({ v: 3 }),
    TypeError,
    /^toPlain needs a value for one of its alternatives \(an object/,
  );
});

test('a value that is close to some inner alternatives is blamed on them', (t) => {
  const { toPlain } = codec(oneOf(String, oneOf({ a: Number }, { a: Date })));
  const message = 'toPlain needs a finite Number at .a or a Date at .a, got Object';
  throws(t, () => toPlain({ a: NaN }), TypeError, message);
});

test('one codec reads two versions, and writes the later', (t) => {
  const V2 = { version: oneOf(2), names: [String] };
  const V1 = { version: oneOf(1), name: String };
  const saved = codec(oneOf(V2, Field.stored(V2, { as: V1, read: ({ name }) => ({ version: 2, names: [name] }) })));
  t.deepEqual(saved.toPlain(saved.fromText('{ "version": 1, "name": "a" }').orThrow()), { version: 2, names: ['a'] });
});

test('alternatives that hold themselves take linear time', (t) => {
  let tests = 0;
  const counted = Field.where(Boolean, () => ++tests, 'counted');
  const next = Field.optional(Field.later(() => Chain));
  const Chain = oneOf({ on: counted, next, a: String }, { on: counted, next, b: String });
  const T = boxOf(Chain);
  const chainTo = (end, depth = 200) =>
    Array.from({ length: depth }).reduce((inner) => ({ on: true, next: inner, b: '' }), end);
  const stored = JSON.stringify(T.Box(chainTo({ on: true, b: '' })));
  for (const [end, isValid] of [
    [{ on: true, b: '' }, true],
    [{ on: true, b: 1 }, false],
  ]) {
    const value = chainTo(end);
    for (const [name, run] of Object.entries({
      reading: () => codec(Chain).fromPlain(value).orThrow(),
      writing: () => codec(Chain).toPlain(value),
      constructing: () => construct(T.Box, { held: value }).held,
      storing: () => JSON.parse(JSON.stringify(T.Box(value)), reviver(T)).held,
      reviving: () => JSON.parse(isValid ? stored : stored.replace('"b":""', '"b":1'), reviver(T)).held,
    })) {
      tests = 0;
      const result = attempt(run);
      t.ok(isValid ? snapshot(result.value) === snapshot(value) : /needs/.test(result.value.message), name);
      t.ok(tests <= 201 * (name === 'reading' ? 2 : 20), `${name}: ${tests} tests`);
    }
  }
  const deepest = chainTo({ on: true, b: '' }, 499);
  t.deepEqual(codec(Chain).fromPlain(codec(Chain).toPlain(deepest)).isValid(), true, 'as deep as a codec goes');
  const ring = { on: true, b: '' };
  ring.next = ring;
  throws(t, () => T.Box(ring), TypeError, /^Box needs/);
  throws(t, () => codec(Chain).toPlain(ring), TypeError, /^toPlain needs/);
  t.match(codec(Chain).fromPlain(ring).errors[0].message, /no deeper than 500/);
});

test('shared parts fit in a small heap, under any description', (t) => {
  const lengths = inNewProcess(
    () => {
      const P = require('es-typeclasses/prelude');
      const filled = (part) => Array(400).fill(part);
      const keyed = (part) => ({ ...filled(part) });
      const cube = (make) => make(make(make(make(1))));
      const inside = (wrap) => wrap(wrap(wrap(wrap(Number))));
      return [
        [inside((d) => [d]), cube(filled)],
        [inside((d) => P.Field.of(Object, d)), cube(keyed)],
        [inside((d) => P.Field.stored([d], { as: [d], read: (xs) => xs, write: (xs) => xs })), cube(filled)],
      ].map(([description, input]) => {
        const { fromPlain, toPlain } = P.codec(description);
        return Object.keys(toPlain(fromPlain(input).orThrow())[399][399][399]).length;
      });
    },
    { flags: ['--max-old-space-size=64'] },
  );
  t.deepEqual(lengths, [400, 400, 400]);
});

// `Field.oneOf` against commit a3a70bf, which tried each alternative in turn, and against commit 96f0171, which had no
// sieve. Only the messages may differ.
import fc from 'fast-check';
import { z } from 'zod';
import { ROOT, snapshot } from '../test/support/index.mjs';
import { copyIn, testWithRelease } from './support/releases.mjs';

class Cell {
  constructor(held) {
    this.held = held;
  }
}

/** A copy of the package, with types of its own. */
function withTypes(P) {
  const define = (name, constructors) => P.derive(P.Type(name, constructors), P.Eq, P.Ord, P.Show);
  const ShapeTR = define('Shape', [{ Dot: {} }, { Line: { a: Number } }]);
  return { ...P, ShapeTR, NoteTR: define('Note', [{ Note: { kind: P.Field.oneOf('a', 'b') } }]), define };
}

// A shape has `describe` and an arbitrary of `values`. Each of those takes a copy of the package.

const constant = (...values) => fc.constantFrom(...values.map((value) => () => value));
const leaf = (description, ...values) => ({ describe: () => description, values: constant(...values) });
const literal = (...values) => ({ describe: ({ Field }) => Field.oneOf(...values), values: constant(...values) });

const SECONDS = { as: Number, read: (n) => new Date(n * 1000), write: (date) => Math.floor(date / 1000) };

const LEAVES = [
  leaf(String, 'a', 'b', '1', 'Dot', '1970-01-01', Object('a')),
  leaf(Number, 1, 2, 0.5, NaN),
  leaf(Boolean, true),
  leaf(BigInt, 1n),
  leaf(Date, new Date(0)),
  leaf(Object, { a: 1 }, [1]),
  leaf(z.string(), 'a'),
  leaf(z.string().optional(), 'a', undefined),
  leaf(
    z.string().transform(() => undefined),
    'a',
  ),
  leaf(z.string().transform(Number), '1'),
  leaf(z.object({ a: z.number() }), { a: 1 }),
  ...[['a'], ['b'], ['a', 'b'], [1], [null], [true, null]].map((values) => literal(...values)),
  {
    describe: ({ Field }) => Field.any,
    values: constant(undefined, null, { kind: new Cell(1) }),
  },
  { describe: ({ Field }) => Field.where((x) => x === 2 || Array.isArray(x), 'two'), values: constant(2, []) },
  { describe: ({ Field }) => Field.stored(Date, SECONDS), values: constant(new Date(1000), new Date(1)) },
  {
    describe: ({ Field }) => Field.stored(Cell, { as: { held: Number }, read: ({ held }) => new Cell(held) }),
    values: constant(new Cell(1)),
  },
  {
    describe: (P) => P.ShapeTR,
    values: fc.constantFrom(
      (P) => P.ShapeTR.Dot,
      (P) => P.ShapeTR.Line(1),
    ),
  },
  { describe: (P) => P.NoteTR, values: fc.constant((P) => P.NoteTR.Note('a')) },
];

const anyLeafValue = fc.oneof(...LEAVES.map(({ values }) => values));

/** One part in ten is any value at all. */
const mostly = (values) => fc.oneof({ weight: 9, arbitrary: values }, anyLeafValue);

const WRAPPERS = [
  [(_, d) => [d], (_, x) => [x, x]],
  [({ Field }, d) => Field.of(Set, d), (_, x) => new Set([x])],
  [({ Field }, d) => Field.of(Object, d), (_, x) => ({ a: x })],
  [({ Field }, d) => Field.of(Map, d), (_, x) => new Map([['a', x]])],
  [({ Field, MaybeTR }, d) => Field.of(MaybeTR, d), ({ Just }, x) => Just(x)],
  [({ Field, MaybeTR }, d) => Field.of(MaybeTR, d), ({ Nothing }) => Nothing],
  [({ Field }, d) => Field.optional(d), (_, x) => x],
  [({ Field }, d) => Field.optional(d), () => undefined],
  [({ Field }, d) => Field.default(Field.oneOf('b', d), () => 'b'), () => undefined],
  [({ Field }, d) => Field.where(d, (x) => x !== 1, 'not one'), (_, x) => x],
  [({ Field }, d) => Field.later(() => d), (_, x) => x],
  [({ codec }, d) => codec(d), (_, x) => x],
  [
    ({ Field }, d) => Field.stored(Cell, { as: [d], read: ([x]) => new Cell(x), write: ({ held }) => [held] }),
    (_, x) => new Cell(x),
  ],
  [({ Field }, d) => Field.stored(d, { as: { a: d }, read: ({ a }) => a, write: (a) => ({ a }) }), (_, x) => x],
];

const wrapped = ([[describe, wrap], inner]) => ({
  describe: (P) => describe(P, inner.describe(P)),
  values: mostly(inner.values).map((make) => (P) => wrap(P, make(P))),
});

const joined = (join) => (shapes) => ({
  describe: (P) => join(shapes.map(({ describe }) => describe(P))),
  values: fc
    .tuple(...shapes.map(({ values }) => mostly(values)))
    .map((makers) => (P) => join(makers.map((make) => make(P)))),
});

const toRecord = (keys) => (parts) => Object.fromEntries(parts.map((part, i) => [keys[i], part]));

const someKeys = fc.constantFrom(['kind', 'a', 'b'], ['kind', 'a', 'b'], ['a', 'b', 'c'], ['c', 'kind', 'a']);

const recordsOf = (shapes) =>
  fc
    .tuple(someKeys, fc.array(shapes, { minLength: 1, maxLength: 3 }))
    .map(([keys, parts]) => joined(toRecord(keys))(parts));

const alternatives = (shapes) => ({
  describe: (P) => P.Field.oneOf(...shapes.map(({ describe }) => describe(P))),
  values: mostly(fc.oneof(...shapes.map(({ values }) => values))),
});

function shapesTo(depth) {
  if (!depth) return fc.constantFrom(...LEAVES);
  const inner = shapesTo(depth - 1);
  const several = fc.array(inner, { minLength: 2, maxLength: 3 });
  return fc.oneof(
    inner,
    fc.tuple(fc.constantFrom(...WRAPPERS), inner).map(wrapped),
    recordsOf(inner),
    several.map(joined((parts) => parts)),
    several.map(alternatives),
  );
}

const casesOf = (shapeTo) =>
  fc
    .integer({ min: 0, max: 3 })
    .chain((depth) => fc.array(shapeTo(depth), { minLength: 2, maxLength: 5 }))
    .map(alternatives)
    .chain(({ describe, values }) => fc.tuple(values, values).map((makers) => ({ describe, makers })));

const CASES = casesOf(shapesTo);

const OF_RECORDS = casesOf((depth) => recordsOf(shapesTo(depth % 2)));

function outcomeOf(action) {
  try {
    return action();
  } catch {
    return 'refused';
  }
}

/** What each direction makes of one case. `released` holds the release's answers, so that both read the same texts. */
function answersOf(P, { describe, makers }, released) {
  const description = outcomeOf(() => describe(P));
  if (description === 'refused') return {};
  const BoxTR = P.define('Box', [{ Box: { held: description } }]);
  const [value, other] = makers.map((make) => make(P));
  const box = () => BoxTR.Box(value);
  const exact = outcomeOf(() => JSON.stringify(box()));
  const plain = outcomeOf(() => JSON.stringify(P.codec(description).toPlain(value)));
  const texts = released ?? { exact, plain };
  const revive = (text) => snapshot(JSON.parse(text, P.reviver(BoxTR)));
  const read = (result) => (result.isValid() ? snapshot(result.value) : 'refused');
  const AnyTR = P.define('Box', [{ Box: ['held'] }]);
  return {
    exact,
    plain,
    constructor: outcomeOf(() => snapshot(box())),
    compare: outcomeOf(() => String(P.compare(box(), BoxTR.Box(other)))),
    reviver: outcomeOf(() => revive(texts.exact)),
    'reviver, of an earlier description': outcomeOf(() => revive(JSON.stringify(AnyTR.Box(value)))),
    fromPlain: outcomeOf(() => read(P.codec(description).fromPlain(value))),
    fromText: outcomeOf(() => read(P.codec(description).fromText(texts.plain))),
  };
}

function compareWith(t, directory, cases) {
  const [before, now] = [directory, ROOT].map((each) => withTypes(copyIn(each)));
  const [answered, differences] = [new Map(), []];
  for (const each of fc.sample(cases, { seed: Number(process.env.SEED ?? 2026), numRuns: 10_000 })) {
    const expected = answersOf(before, each);
    for (const [direction, actual] of Object.entries(answersOf(now, each, expected))) {
      if (actual !== 'refused') answered.set(direction, (answered.get(direction) ?? 0) + 1);
      if (actual !== expected[direction])
        differences.push({
          direction,
          value: snapshot(each.makers[0](now)),
          actual,
          expected: expected[direction],
        });
    }
  }
  t.deepEqual(differences.slice(0, 5), []);
  t.ok(
    [...answered.values()].every((count) => count > 1500),
    [...answered].join(' '),
  );
}

for (const [commit, kinds] of Object.entries({ a3a70bf: [CASES], '96f0171': [CASES, OF_RECORDS] })) {
  testWithRelease(`alternatives accept, read and write what commit ${commit} did`, commit, (t, directory) => {
    for (const cases of kinds) compareWith(t, directory, cases);
  });
}

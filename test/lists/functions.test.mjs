// The list functions, against their plain definitions, which try `equals` on each pair.
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import fc from 'fast-check';
import { same, shimmedTest, test, throws } from '../support/index.mjs';
import { methodsOf } from '../support/listing.mjs';
import { holds } from '../support/properties.mjs';

const { derive, Eq, Field, Just, Left, Nothing, Right, Type } = P;

const PLAIN = {
  groupOn(xs, key) {
    const groups = [];
    for (const x of xs) {
      const group = groups.find(([other]) => F.equals(other, key(x)));
      if (group) group[1].push(x);
      else groups.push([key(x), [x]]);
    }
    return groups;
  },
  unique: (xs) => PLAIN.groupOn(xs, (x) => x).map(([x]) => x),
  uniqueOn: (xs, key) => PLAIN.groupOn(xs, key).map(([, [x]]) => x),
  difference: (xs, ys) => xs.filter((x) => !ys.some((y) => F.equals(x, y))),
  intersection: (xs, ys) => xs.filter((x) => ys.some((y) => F.equals(x, y))),
};

const Word = Eq(Type('Word', [{ Word: ['text'] }]))({
  equals(other) {
    return this.text.toLowerCase() === other.text.toLowerCase();
  },
});
const Stream = derive(Type('Stream', [{ End: {} }, { Cell: { head: Field.any, tail: Field.lazy(Field.any) } }]), Eq);
const from = (n) => Stream.Cell(n)(() => from(n + 1));

const ATOMS = [0, -0, NaN, 1, 1n, '1', '', undefined, null, Object(1), Nothing, Stream.End, Symbol.iterator, String];
const OPAQUE = [new WeakMap(), new WeakMap()];

const nest = (depth, core) => Array.from({ length: depth }).reduce((inner) => [inner], core);

const BUILDERS = [
  (a) => [a],
  (a, b) => [a, b],
  (a, b) => ({ a, b }),
  (a, b) => ({ b, a }),
  (a, b) => new Set([a, b]),
  (a, b) => new Map([[a, b]]),
  (a, b) =>
    new Map([
      [1, a],
      [Object(1), b],
    ]),
  (a) => nest(70, a),
  Just,
  Left,
  Right,
  (a, b) => Stream.Cell(a)(() => b),
  (a) => new Error('x', { cause: a }),
  (a) => new Date(a ? 1 : NaN),
  (a) => Word.Word(a ? 'a' : 'A'),
];

/** Values that share their parts. Each is made twice, so many are equal without being identical. */
const pools = (atoms) =>
  fc
    .tuple(
      fc.subarray(atoms, { minLength: 1, maxLength: 3 }),
      fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { maxLength: 10 }),
    )
    .map(([leaves, steps]) =>
      [false, true].flatMap((isSwapped) => {
        const pool = [...leaves];
        for (const [how, i, j] of steps) {
          const parts = [pool[i % pool.length], pool[j % pool.length]];
          if (isSwapped && i % 3 === 0) parts.reverse();
          pool.push(BUILDERS[how % BUILDERS.length](...parts));
        }
        return pool;
      }),
    );

/** Arrays, records and Sets that hold each other, in long chains, so that some differ only far down. */
const graphs = fc.array(fc.tuple(fc.nat(20), fc.nat(30), fc.nat(9)), { minLength: 1, maxLength: 14 }).map((rows) => {
  const nodes = [...rows, ...rows].map(([kind]) => (kind === 0 ? new Set() : kind === 1 ? {} : []));
  nodes.forEach((node, i) => {
    const [, jump, mark] = rows[i % rows.length];
    const parts = [nodes[(i + 1) % nodes.length], ...(jump < 4 ? [nodes[jump % nodes.length]] : []), mark > 8];
    if (node instanceof Set) for (const part of parts) node.add(part);
    else Object.assign(node, parts);
  });
  return [...nodes, ...nodes.slice(0, 3).map((node) => nest(12, node))];
});

/** What a function gives, with each object as its place in the pool, or the class of what it throws. */
function outcomeOf(functions, name, pool, cut) {
  const indices = [...pool.keys()];
  const args =
    name === 'unique' ? [pool] : /On$/.test(name) ? [indices, (i) => pool[i]] : [pool.slice(cut), pool.slice(0, cut)];
  const placeOf = (x) => pool.findIndex((each) => Object.is(each, x));
  const listed = (result) =>
    name === 'groupOn'
      ? result.map(([key, xs]) => [placeOf(key), xs])
      : name === 'uniqueOn'
        ? result
        : result.map(placeOf);
  return P.attempt(() => functions[name](...args)).either(
    ({ constructor }) => constructor.name,
    (result) => JSON.stringify(listed(result)),
  );
}

test('each function that goes by equals gives what its plain definition does', (t) => {
  const sources = {
    'shared parts': pools(ATOMS),
    'objects with no Eq': pools([1, ...OPAQUE]),
    cycles: graphs,
    primitives: fc.array(fc.constantFrom(...ATOMS.slice(0, 9))),
  };
  for (const name of Object.keys(PLAIN)) {
    for (const [sort, values] of Object.entries(sources)) {
      holds(
        t,
        `${name}, with ${sort}`,
        values,
        fc.nat(12),
        (pool, cut) => outcomeOf(F, name, pool, cut) === outcomeOf(PLAIN, name, pool, cut),
      );
    }
  }
});

test('the others give what their plain definitions do', (t) => {
  const lists = fc.array(fc.oneof(fc.nat(5), fc.constantFrom(NaN, -0)).map((key) => ({ key })));
  const key = (x) => x.key;
  const isEven = (x) => x.key % 2 === 0;
  holds(t, 'minimumOn', lists, (xs) => F.minimumOn(xs, key).value === F.sortOn(xs, key)[0]);
  holds(t, 'maximumOn', lists, (xs) => F.maximumOn(xs, key).value === F.sortOn(xs, F.descending(key))[0]);
  holds(t, 'partition', lists, (xs) =>
    F.equals(F.partition(xs, isEven), [xs.filter(isEven), xs.filter((x) => !isEven(x))]),
  );
  holds(t, 'partitionEithers', lists, (xs) =>
    F.equals(F.partitionEithers(xs.map((x) => (isEven(x) ? Left : Right)(x))), F.partition(xs, isEven)),
  );
  holds(t, 'zip', lists, lists, (xs, ys) =>
    F.equals(
      F.zip(xs, ys),
      xs.slice(0, ys.length).map((x, i) => [x, ys[i]]),
    ),
  );
  holds(t, 'chunksOf', lists, fc.integer({ min: 1, max: 12 }), (xs, size) =>
    F.equals(
      F.chunksOf(xs, size),
      xs.flatMap((_, i) => (i % size ? [] : [xs.slice(i, i + size)])),
    ),
  );
});

const ARGUMENTS = { elem: 2, sum: 0, product: 1, difference: [2], intersection: [2], zip: [7, 8], chunksOf: 2 };

shimmedTest('a function takes any Foldable, and gives what its method gives for the elements', (t) => {
  for (const { name, key, arity } of methodsOf('Lists')) {
    const elements = Object.freeze(name === 'partitionEithers' ? [Right(1), Left(2), Right(3)] : [3, 1, 2]);
    const calls = [];
    const args = [ARGUMENTS[name] ?? ((...given) => calls.push(given) && given[0] % 2), 0].slice(0, arity);
    const expected = elements[key](...args);
    if (typeof args[0] === 'function')
      same(t, calls, [[3], [1], [2]], `${name} calls its function once for each element`);
    const enumeration = P.FromTo(0n)(2n)([(i) => elements[i]]);
    for (const foldable of [elements, new Set(elements), { ...elements }, new Map(elements.entries()), enumeration]) {
      same(t, F[name](foldable, ...args), expected, name);
    }
    t.notEqual(expected, elements, 'the result is new');
    t.notOk(key in Just(1), 'a data value does not carry it');
    throws(t, () => F[name](1, ...args), TypeError, `${name} needs an instance of Foldable, got Number 1`);
    if (arity)
      throws(t, () => F[name](elements), TypeError, new RegExp(`^${name} needs ${arity + 1} arguments, got 1`));
    if (name !== 'zip')
      throws(
        t,
        () => F[name](F.enumFrom(0), ...args),
        RangeError,
        `${name} needs an Enumeration with an end, got Enumeration`,
      );
  }
});

test('zip cuts an Enumeration short on either side', (t) => {
  const [endless, long] = [F.enumFrom(1), F.enumFromTo(0n, 10n ** 20n)];
  same(t, F.zip(endless, ['a']), [[1, 'a']]);
  same(t, F.zip(Just('a'), long), [['a', 0n]]);
  same(t, F.zip(endless, long.take(1)), [[1, 0n]]);
  same(t, F.zip(long, endless.take(1)), [[0n, 1]]);
  throws(t, () => F.zip(endless, endless), RangeError, /^zip needs an Enumeration with an end/);
});

test('a wrong argument names the function', (t) => {
  for (const [name, args, error, needs] of [
    ['groupOn', [[], 'region'], TypeError, 'a function'],
    ['unique', [OPAQUE], TypeError, 'an instance of Eq'],
    ['difference', [[1], null], TypeError, 'an instance of Foldable'],
    ['zip', [[1], 'ab'], TypeError, 'an instance of Foldable'],
    ['partition', [[1], async () => false], TypeError, 'a test that is not asynchronous'],
    ['partitionEithers', [[Just(1)]], TypeError, 'values of type Either'],
    ['minimumOn', [[1, 'a'], (x) => x], TypeError, 'a value of the same type'],
    ['sum', [[1, 'a'], 0], TypeError, 'an argument of type Number'],
    ['sum', [[1], 0n], TypeError, 'an argument of type BigInt'],
    ['product', [[1], P.Int53(1)], TypeError, 'an argument of type Int53'],
    ['chunksOf', [[], '2'], TypeError, 'an argument of type Number'],
    ...[0, -1, 1.5, NaN, Infinity].map((size) => ['chunksOf', [[], size], RangeError, 'a whole Number from 1']),
  ]) {
    throws(t, () => F[name](...args), error, new RegExp(`^${name} needs ${needs}`));
  }
});

test('endless streams and long texts are told apart', (t) => {
  const shared = from(0);
  const late = (last) => Array.from({ length: 30 }).reduce((tail) => Stream.Cell(0)(() => tail), from(last));
  t.equal(F.unique([shared, from(1), shared, late(1), late(2)]).length, 4);
  const texts = [15_999, 16_000, 16_001, 32_000, 32_001].flatMap((length) =>
    ['a', 'b', 'a'].map((end) => end.padStart(length)),
  );
  t.deepEqual(
    F.unique(texts).map((text) => text.length + text.trim()),
    [...new Set(texts)].map((text) => text.length + text.trim()),
  );
});

test('each part is read a few times, however deep the elements differ', (t) => {
  const count = 2000;
  let reads = 0;
  const counted = (record, id) =>
    Object.defineProperty(record, 'id', {
      enumerable: true,
      get() {
        reads++;
        return id;
      },
    });
  const family = (parent = {}) => {
    parent.kids = Array.from({ length: count }, (_, id) => counted({ parent }, id));
    return parent.kids;
  };
  const each = (make) => () => Array.from({ length: count }, (_, id) => make(counted({}, id)));
  for (const [name, make] of Object.entries({
    'at the top': each((record) => record),
    'thirty levels down': each((record) => nest(30, record)),
    'eighty levels down': each((record) => nest(80, record)),
    'in a Set': each((record) => new Set([nest(9, record), 1])),
    'in a lazy field': each((record) => Stream.Cell(0)(() => record)),
    "beside a user's Eq": each((record) => [Word.Word('a'), nest(9, record)]),
    'on a cycle': family,
  })) {
    reads = 0;
    t.equal(F.unique([...make(), ...make()]).length, count, name);
    t.ok(reads <= 10 * count, `${name}: ${reads} reads`);
  }
  t.equal(F.unique([nest(1e5, 1), nest(1e5, 2), nest(1e5, 1)]).length, 2, 'and depth takes no stack');
});

test('partitionEithers checks each element, after an Either too', (t) => {
  const message = /^partitionEithers needs values of type Either, got /;
  for (const other of [Just(1), P.Valid(1), 1])
    throws(t, () => F.partitionEithers([Left(1), other]), TypeError, message);
});

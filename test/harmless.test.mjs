import { runInNewContext } from 'node:vm';
import * as P from 'es-typeclasses/prelude';
import * as pure from 'es-typeclasses/pure';
import shim from 'es-typeclasses/shim';
import unshim from 'es-typeclasses/unshim';
import * as R from 'ramda';
import { inNewProcess, same, shimmedTest, test, throws } from './support/index.mjs';

shimmedTest('for-in sees nothing new', (t) => {
  const keysIn = (value) => {
    const keys = [];
    for (const key in value) keys.push(key);
    return keys;
  };
  t.deepEqual([[7], 'a', 1, 1n, true, () => {}, Array, P.Just(1), P.Nothing].map(keysIn), [
    ['0'],
    ['0'],
    [],
    [],
    [],
    [],
    [],
    ['value'],
    [],
  ]);
});

test('Ramda answers the same before and after the shim', (t) => {
  const answers = () => [
    R.ap([(x) => x + 1, (x) => x * 2], [10, 20]),
    R.ap([], [1]),
    R.ap(R.concat, R.toUpper)('a'),
    R.lift((a, b) => a + b)([1, 2], [10, 20]),
    R.liftN(3, (a, b, c) => a + b + c)([1], [2, 3], [4, 5]),
    R.sequence(Array, [[1, 2], [3]]),
    R.traverse(
      (x) => [x],
      (x) => [x, -x],
      [1, 2],
    ),
    R.both([true, false], ['a']),
    R.either([true, false], ['a']),
  ];
  const before = answers();
  t.deepEqual(before[0], [11, 21, 20, 40]);
  shim();
  t.deepEqual(answers(), before);
  unshim();
});

test("V8's fast paths for arrays and strings stay open", (t) => {
  const protectors = ['ArraySpecies', 'ArrayIterator', 'StringIterator', 'MapIterator', 'SetIterator'];
  const probe = `() => { require('es-typeclasses/auto'); require('es-typeclasses/pure'); [String].ap(1);
    return [${protectors.map((name) => `%${name}Protector()`)}]; }`;
  t.deepEqual(
    inNewProcess(probe, { flags: ['--allow-natives-syntax'] }),
    protectors.map(() => true),
  );
});

test('ap and the installed methods outlive every built-in method and every global', (t) => {
  const [before, after] = inNewProcess(() => {
    require('es-typeclasses/auto');
    const F = { ...require('es-typeclasses/prelude') };
    const { Field } = F;
    const { stringify } = JSON;
    const derived = (type, ...more) => F.derive(type, F.Eq, F.Ord, F.Show, ...more);
    const { Row } = derived(
      F.Type('Row', [{ Row: { a: [Field.optional(Field.element)], b: Field.of(F.MaybeTR, Field.element) } }]),
      F.Functor,
      F.Foldable,
      F.Traversable,
    );
    const [Tags, Rows, Fault] = [Set, Array, Error].map((Base) => derived(class extends Base {}));
    const collections = () => [new Set([{ a: 1 }, 2]), new Map([[[1], 2]]), { a: 1, [Symbol.for('b')]: 2 }];
    const nested = () => [...collections(), new Tags([1]), Rows.of(1), new Fault('a'), /a/g, Uint8Array.of(1)];
    const samples = [
      [[1], [2, 3]],
      [F.Just],
      [{ a: new Date(1) }],
      [3, 1, 3],
      ...[nested(), nested()].flat().map((each) => [each]),
      ...collections().map(F.Just),
      Row([1, undefined])(F.Just(2)),
      'ab',
      -2.5,
      0,
      7n,
      0n,
      true,
      F.Just('a'),
      F.Nothing,
      F.Right(1),
      F.Invalid(1),
      F.Pair(1)(2),
      F.LT,
      F.Int53(3),
      F.Rational(7n)(2n),
      1n[F._enumFromTo_](3n),
    ];
    const callbacks = [F.Just, (x) => x, ...collections().map((each) => () => each)];
    const operands = [...samples, Array, Set, Map, F.MaybeTR, (x) => [x], F.Pair, ...callbacks];
    const keys = Object.values(F).filter((key) => typeof key === 'symbol' && key !== F._constructor_);
    const outcomeOf = (action) => {
      try {
        return [action()][F._show_]();
      } catch (error) {
        return error.message;
      }
    };
    function outcomes() {
      let text = outcomeOf(() => [(a, b) => a + b].ap(1, 2)) + outcomeOf(() => [1].ap());
      for (let s = 0; s < samples.length; s++) {
        text += outcomeOf(() => stringify(F.Just(samples[s])));
        for (let k = 0; k < keys.length; k++) {
          for (let o = 0; typeof samples[s][keys[k]] === 'function' && o < operands.length; o++) {
            const once = () => samples[s][keys[k]](operands[o]);
            text += `\n${outcomeOf(once)}`;
            if (typeof F.attempt(once).value !== 'function') continue;
            text += outcomeOf(() => once()(operands[o]));
            for (let c = 0; c < callbacks.length; c++) text += outcomeOf(() => once()(callbacks[c]));
          }
        }
      }
      return text;
    }
    const intact = outcomes();
    const globals = Object.getOwnPropertyNames(require('node:vm').runInNewContext('globalThis'));
    const natives = globals.map((name) => globalThis[name]).filter((each) => each?.prototype);
    const holders = [Math, JSON, Reflect, ...natives, ...natives.map((each) => each.prototype)];
    const places = [
      ...[...holders, Object.getPrototypeOf(Uint8Array.prototype)].flatMap((holder) =>
        [...Object.getOwnPropertyNames(holder), Symbol.iterator]
          .map((key) => ({ holder, key, value: Object.getOwnPropertyDescriptor(holder, key)?.value }))
          .filter(({ value }) => typeof value === 'function')
          .filter(({ key }) => !/^(constructor|prototype|(.*\/)?ap)$/.test(String(key))),
      ),
      ...globals.map((key) => ({ holder: globalThis, key, value: globalThis[key] })),
    ];
    for (let i = 0; i < places.length; i++) places[i].holder[places[i].key] = undefined;
    const stripped = outcomes();
    for (let i = 0; i < places.length; i++) places[i].holder[places[i].key] = places[i].value;
    const lines = [intact.split('\n'), stripped.split('\n')];
    const at = Math.max(
      lines[0].findIndex((line, i) => line !== lines[1][i]),
      0,
    );
    return lines.map((each) => [each.length > 5000, each[at]]);
  });
  t.deepEqual(after, before);
  t.ok(before[0], 'many calls were compared');
  t.ok(before[1].startsWith('[[3]]ap needs a function at index 0, got number'));
});

test('/pure takes values of another realm', (t) => {
  const other = runInNewContext(
    '({ xs: [1, [2]], record: { a: new Date(5) }, boxed: Object(2), Array, f: (x) => [x] })',
  );
  same(t, pure.map(other.xs, String), ['1', '2']);
  t.equal(Object.getPrototypeOf(pure.append(other.xs, other.xs)), Array.prototype);
  t.ok(pure.equals([other.xs, other.record], [[1, [2]], { a: new Date(5) }]));
  same(t, pure.traverse([1], other.Array, other.f), [[1]]);
  same(t, pure.empty(other.Array), []);
  t.equal(pure.plus(other.boxed, 1), 3);
});

shimmedTest('no method uses stack in proportion to length', (t) => {
  const many = Array.from({ length: 1e5 }, (_, i) => i);
  const isMany = (xs) => xs.length === many.length && xs.every((x, i) => x === i);
  t.equal([0][P._chain_](() => Array(5e5).fill(1)).length, 5e5);
  t.ok(isMany(many[P._traverse_](P.MaybeTR)(P.Just).value));
  t.ok(isMany(many[P._traverse_](P.EitherTR)(P.Right).value));
  t.ok(isMany(many[P._traverse_](Array)((x) => [x])[0]));
  t.ok(isMany(many[P._traverse_](Function)((x) => (y) => x + y)(0)));
  t.ok(isMany(many[P._foldMap_](Array)((x) => [x])));
  t.ok(isMany(many[P._foldMap_](P.MaybeTR)((x) => P.Just([x])).value));
  t.equal(many[P._foldr_](() => (count) => count + 1)(0), 1e5);
});

shimmedTest('equals, compare and show use no stack in proportion to depth', (t) => {
  for (const wrap of [(x) => [x], P.Just, (x) => P.Pair(0)(x), (x) => [P.Right(x)]]) {
    const nested = (core) => Array.from({ length: 1e5 }).reduce((inner) => wrap(inner), core);
    const [one, two] = [nested(1), nested(2)];
    t.ok(one[P._equals_](nested(1)));
    t.notOk(one[P._equals_](two));
    t.equal(one[P._compare_](two), P.LT);
    t.ok(one[P._show_]().length > 2e5);
  }
});

shimmedTest('equals, compare and show end on cycles', (t) => {
  const loop = (first, last) => {
    const xs = [first];
    xs.push(xs, P.Just(xs), last);
    return xs;
  };
  t.ok(loop(1, 2)[P._equals_](loop(1, 2)));
  t.notOk(loop(1, 2)[P._equals_](loop(1, 3)));
  t.equal(loop(1, 2)[P._compare_](loop(1, 2)), P.EQ);
  t.equal(loop(1, 2)[P._compare_](loop(1, 3)), P.LT);
  t.equal(loop(1, 2)[P._show_](), '[1, [Circular], Just([Circular]), 2]');
  const shared = [0];
  t.equal([shared, shared][P._show_](), '[[0], [0]]', 'sharing is no cycle');
  const doubled = () => Array.from({ length: 200 }).reduce((inner) => [inner, inner], []);
  t.ok(doubled()[P._equals_](doubled()), 'nor does sharing take exponential time');
  throws(t, () => JSON.stringify(P.Just(loop(1, 2))), TypeError, /no cycle/);
});

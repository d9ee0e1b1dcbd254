// The language's other classes, and users' own, as values and as elements.
import { runInNewContext } from 'node:vm';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import * as R from 'ramda';
import { same, test, throws } from '../support/index.mjs';

const { Just, Left } = P;

/** Each is the source of a value that equals no other here, and is what `show` must write. */
const SOURCES = [
  '{"a": 1, "b": [2]}',
  '{"a": 1}',
  'new Map([["a", 1], [{"k": 1}, 2]])',
  'new Map([["a", 1], [{"k": 1}, 3]])',
  'new Map([])',
  'new Set([1, [2], [2]])',
  'new Set([1, [2], [3]])',
  'new Set([])',
  'new Date(5)',
  'new Date(NaN)',
  'new Error("x")',
  'new Error("y")',
  'new TypeError("x")',
  'new Error("x", {"cause": new RangeError("y")})',
  'Object.assign(new Error("x"), {"code": 7})',
  'new AggregateError([new Error("x")], "all")',
  'new AggregateError([], "all")',
  '/a/g',
  '/a/',
  'new Uint8Array([1, 2])',
  'new Int8Array([1, 2])',
  'new Float64Array([NaN])',
  'new BigInt64Array([1n])',
  '[1, 2]',
  'Symbol.iterator',
  '{"@@show": "x"}',
];

const here = (source) => new Function(`return ${source}`)();

const elsewhere = (source) => runInNewContext(`(${source})`);

test('Eq and Show of the built-ins, from any realm', (t) => {
  for (const make of [here, elsewhere]) {
    t.deepEqual(
      SOURCES.map((source) => F.show(make(source))),
      SOURCES,
    );
    const wrong = SOURCES.flatMap((a) =>
      SOURCES.filter((b) => F.equals(Just(here(a)), Just(make(b))) !== (a === b)).map((b) => [a, b]),
    );
    t.deepEqual(wrong, []);
  }
  t.ok(R.equals(Left(new Error('x')), Left(new Error('x'))));
});

test('records, Maps and Sets are equal in any order', (t) => {
  const [a, b] = [{ k: 1 }, { k: 2 }];
  t.ok(F.equals({ a: 1, b: 2 }, { b: 2, a: 1 }));
  t.ok(F.equals(new Set([{ ...a }, 1, { ...b }]), new Set([b, a, 1])));
  t.ok(
    F.equals(
      new Map([
        [{ ...a }, 1],
        [{ ...a }, 2],
      ]),
      new Map([
        [{ ...a }, 2],
        [{ ...a }, 1],
      ]),
    ),
  );
  t.notOk(
    F.equals(
      new Map([
        [a, 1],
        [b, 2],
      ]),
      new Map([
        [a, 2],
        [b, 1],
      ]),
    ),
  );
});

test('a key that is not enumerable is never read', (t) => {
  const secret = Object.defineProperty({ user: 'a' }, 'password', { value: 'x' });
  t.ok(F.equals(secret, { user: 'a' }));
  t.notOk(F.equals(secret, { user: 'a', password: 'x' }));
  t.notOk(F.equals({ password: 'x' }, secret));
  t.equal(F.show([secret]), '[{"user": "a"}]');
  t.doesNotMatch(JSON.stringify(Just(secret)) + String(Just(secret)), /password/);
  same(t, [F.toArray(secret), F.map(secret, String)], [['a'], { user: 'a' }]);
});

test('Dates are ordered by time, with an invalid one last', (t) => {
  same(t, F.sort([NaN, 2, 1].map((time) => new Date(time))).map(Number), [1, 2, NaN]);
  same(t, F.compare([new Date(1)], [elsewhere('new Date(2)')]), P.LT);
  throws(t, () => F.compare(new Date(1), 1), TypeError, /^compare needs .*Date/);
});

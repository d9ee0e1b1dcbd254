// Errors, and subclasses of the other built-ins.

import { read } from 'es-typeclasses/parser';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import fc from 'fast-check';
import { same, test, throws } from '../support/index.mjs';
import { holds } from '../support/properties.mjs';

test('what a built-in holds counts in a derived instance', (t) => {
  for (const [Base, first, second, isOrdered] of [
    [Error, ['a'], ['b'], true],
    [Date, [1], [2], true],
    [Array, [1, 2], [1, 3], true],
    [Uint8Array, [[1]], [[1, 0]], true],
    [Number, [1], [2], true],
    [RegExp, ['a'], ['b'], true],
    [Set, [[1, [2]]], [[1, [3]]], false],
    [Map, [[[1, 2]]], [[[1, 3]]], false],
  ]) {
    class Sub extends Base {
      tag = 'x';
    }
    P.derive(Sub, P.Eq, P.Ord, P.Show);
    const [a, twin, b] = [first, first, second].map((args) => new Sub(...args));
    const tagged = Object.assign(new Sub(...first), { tag: 'y' });
    t.deepEqual(
      [twin, b, tagged, new Base(...first)].map((other) => F.equals(a, other)),
      [true, false, false, false],
      Base.name,
    );
    t.ok(F.equals(new Set([a, b]), new Set([new Sub(...second), twin])));
    same(t, [F.compare(a, twin), F.compare(a, tagged)], [P.EQ, P.LT]);
    if (isOrdered) same(t, F.compare(a, b), P.LT);
    else throws(t, () => F.compare(a, b), TypeError, /^compare needs an instance of Ord/);
    t.ok(F.equals(read(F.show(a), Sub), P.Right(a)), F.show(a));
    t.ok(F.equals(new Function('Sub', `return ${F.show(b)}`)(Sub).tag, 'x'), 'its text is source');
  }
  throws(t, () => P.derive(class Link extends URL {}, P.Eq), TypeError, /for Link: it cannot see what a URL holds$/);
  t.ok(P.Eq.has(P.derive(class extends EventTarget {}, P.Eq)));
});

test('derived Ord goes by the order in which keys were set, and is transitive', (t) => {
  class Bag {
    constructor(fields) {
      Object.assign(this, fields);
    }
  }
  P.derive(Bag, P.Ord);
  const compare = (a, b) => P.attempt(() => Number(F.compare(new Bag(a), new Bag(b)))).fromRight(NaN);
  t.deepEqual(
    [
      compare({ b: 1, a: 2 }, { b: 2, a: 1 }),
      compare({ a: 1 }, { a: 1, b: 0 }),
      compare({ a: 1, b: 2 }, { b: 2, a: 1 }),
    ],
    [-1, -1, 0],
  );
  throws(
    t,
    () => F.compare([new Bag({ a: 1, b: 2 })], [new Bag({ b: 1, a: 2 })]),
    TypeError,
    /set their keys in one order/,
  );
  const fields = fc
    .uniqueArray(fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.nat(1)), { selector: ([key]) => key })
    .map(Object.fromEntries);
  holds(t, 'wherever it answers', fc.array(fields, { minLength: 6, maxLength: 6 }), (all) =>
    all.every((a) =>
      all.every((b) => all.every((c) => !(compare(a, b) <= 0 && compare(b, c) <= 0 && compare(a, c) > 0))),
    ),
  );
});

test('a subclass of Map or Set is read through its own methods', (t) => {
  for (const plain of [new Map([['a', 1]]), new Set([1])]) {
    class Elsewhere extends plain.constructor {
      forEach(visit) {
        plain.forEach(visit);
      }
    }
    const draft = new Elsewhere();
    same(
      t,
      [
        F.sum(draft, 0),
        F.equals(draft, plain),
        F.filter(draft, Boolean),
        F.append(draft, draft),
        F.show(draft),
        P.encode(draft),
      ],
      [1, true, plain, plain, F.show(plain), P.encode(plain)],
    );
  }
});

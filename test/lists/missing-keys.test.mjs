// Rows with missing fields, against one plain comparator.
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import fc from 'fast-check';
import { same, shimmedTest, test, throws } from '../support/index.mjs';
import { holds } from '../support/properties.mjs';

const isMissing = (key) => key === undefined || key === null;

/** Each kind of key, made from a small whole Number and in its order. */
const KINDS = [Number, String, BigInt, (n) => n > 1, (n) => new Date(n), (n) => [0, n], P.Just];

const comparator = (columns, direction) => (a, b) => {
  for (const [i, { kind, sign }] of columns.entries()) {
    const [x, y] = [a[i], b[i]].map((n) => (kind(0) === false && !isMissing(n) ? +kind(n) : n));
    const order = isMissing(x) || isMissing(y) ? isMissing(x) - isMissing(y) : direction * sign * (x - y);
    if (order) return order;
  }
  return 0;
};

const keysOf = (columns) =>
  columns.map(({ kind, sign }, i) => {
    const key = (row) => (isMissing(row[i]) ? row[i] : kind(row[i]));
    return sign < 0 ? F.descending(key) : key;
  });

const cell = fc.oneof(fc.nat(3), fc.nat(3), fc.constantFrom(undefined, null));
const someRows = fc.array(fc.tuple(cell, cell, cell), { maxLength: 40 });
const aKind = fc.constantFrom(...KINDS);
const someColumns = fc.array(fc.record({ kind: aKind, sign: fc.constantFrom(1, -1) }), { minLength: 1, maxLength: 3 });

const areSame = (xs, ys) => xs.length === ys.length && xs.every((x, i) => x === ys[i]);

shimmedTest('a missing key comes last, in either direction', (t) => {
  holds(t, 'sortOn and comparing', someRows, someColumns, (rows, columns) => {
    const keys = keysOf(columns);
    const expected = rows.toSorted(comparator(columns, 1));
    const results = [F.sortOn(rows, ...keys), rows[P._sortOn_](...keys), rows.toSorted(F.comparing(...keys))];
    return results.every((result) => areSame(result, expected));
  });
  for (const [name, direction] of Object.entries({ minimumOn: 1, maximumOn: -1 })) {
    holds(t, name, someRows, someColumns, (rows, columns) => {
      const [first] = rows.toSorted(comparator(columns, direction));
      return F[name](rows, ...keysOf(columns)).fromMaybe(undefined) === first;
    });
  }
});

test('so does a missing element', (t) => {
  holds(t, 'sort, minimum and maximum', someRows, aKind, (rows, kind) => {
    const columns = [{ kind, sign: 1 }];
    const [key] = keysOf(columns);
    const elements = rows.map(key);
    const [up, down] = [1, -1].map((direction) => rows.toSorted(comparator(columns, direction)).map(key));
    const isFirstOf = (found, order) =>
      F.equals(F.toArray(found).map(P.fromNullable), order.slice(0, 1).map(P.fromNullable));
    return F.equals(F.sort(elements), up) && isFirstOf(F.minimum(elements), up) && isFirstOf(F.maximum(elements), down);
  });
  same(t, F.sort([null, NaN, undefined, 1]), [1, NaN, null, undefined]);
  same(t, F.maximum([null]), P.Just(null));
});

test('compare still refuses what is missing, and mixed keys are still refused', (t) => {
  throws(t, () => F.compare(1, undefined), TypeError, /^compare needs/);
  throws(t, () => F.sort([P.Just(1), P.Just(null)]), TypeError, /Only a whole key may be missing/);
  throws(t, () => F.sortOn([1, null, 'a'], (x) => x), TypeError, /^sortOn needs a value of the same type/);
});

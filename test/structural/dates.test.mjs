// Subclasses of Date.
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { inNewProcess, same, test } from '../support/index.mjs';

/** Keeps its time outside the built-in slot. */
class Tracked extends Date {
  #time;

  constructor(time) {
    super(0);
    this.#time = time;
  }

  getTime() {
    return this.#time;
  }
}

const times = (dates) => dates.map((date) => date.getTime());

test('a subclass of Date is read through its own getTime', (t) => {
  const dates = [new Tracked(3), new Date(2), new Tracked(1), new Date(3)];
  same(t, [F.equals(dates[0], dates[3]), F.equals(dates[0], dates[2])], [true, false]);
  same(t, F.compare(dates[0], dates[1]), P.GT);
  same(t, times(F.unique(dates)), [3, 2, 1]);
  same(t, times(F.sort(dates)), [1, 2, 3, 3]);
  same(
    t,
    times(
      F.sortOn(
        [dates[2], dates[0]],
        F.descending((date) => date),
      ),
    ),
    [3, 1],
  );
  t.ok(F.equals(new Set([dates[0], dates[2]]), new Set([new Date(1), new Date(3)])));
  t.equal(F.show(dates[0]), F.show(dates[3]));
  t.equal(JSON.stringify(P.Just(dates[0])), JSON.stringify(P.Just(dates[3])));
  t.equal(P.codec(Date).toPlain(dates[0]), dates[3].toISOString());
});

test('a plain Date is read by the built-in that was captured', (t) => {
  const order = inNewProcess(() => {
    const { equals, sort } = require('es-typeclasses/pure');
    Date.prototype.getTime = () => 0;
    return [sort([new Date(2), new Date(1)]).map(Number), equals(new Date(1), new Date(2))];
  });
  t.deepEqual(order, [[1, 2], false]);
});

test('a sort uses the Ord of a Date that has its own', (t) => {
  function latestFirst(other) {
    return F.compare(+other, +this);
  }
  const Latest = P.Ord(class extends Date {})({ compare: latestFirst });
  for (const make of [(n) => new Latest(n), (n) => Object.assign(new Date(n), { [P._compare_]: latestFirst })]) {
    const dates = [1, 3, 2].map(make);
    same(t, times(F.sort(dates)), [3, 2, 1]);
    same(t, times(F.sortOn(dates, (date) => [date])), [3, 2, 1]);
  }
});

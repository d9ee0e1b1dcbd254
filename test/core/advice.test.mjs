// Each piece of advice about methods and definitions, followed on the input that raised it.
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { following } from '../support/advice.mjs';
import { inNewProcess, same, test, throws } from '../support/index.mjs';
import { typeWith } from '../support/one-constructor.mjs';

const { Field, Just, Nothing } = P;

const USES = [
  ['Eq', (a, b) => F.equals(a, b), false],
  ['Eq', (a, b) => F.unique([a, b]).length, 2],
  ['Ord', (a, b) => F.lt(a, b), false],
  ['Ord', (a, b) => F.compare(a, b), P.GT],
  ['Ord', (a, b) => F.sort([a, b])[0].rank, 1],
  ['Show', (a) => F.show([a]), '[Card(2)]'],
];

test('a data type that lacks Eq, Ord or Show is pointed to derive', (t) => {
  for (const [className, use, expected] of USES) {
    const T = P.Type('Card', [{ Card: ['rank'] }]);
    const run = () => use(T.Card(2), T.Card(1));
    const advice = new RegExp(`needs an instance of ${className}, got Card\\. derive\\(T, ${className}\\)`);
    following(t, advice, run, () => P.derive(T, P[className]) && run(), expected);
  }
});

const WRITTEN = {
  Eq: {
    equals(other) {
      return this.rank === other.rank;
    },
  },
  Ord: {
    compare(other) {
      return this.rank - other.rank;
    },
  },
  Show: {
    show() {
      return `Card(${this.rank})`;
    },
  },
};

const cardClass = () =>
  class Card {
    constructor(rank) {
      this.rank = rank;
    }
  };

test('an ordinary class is pointed to a key and to an instance, and never to derive', (t) => {
  for (const [className, use, expected] of USES) {
    const Card = cardClass();
    const run = () => use(new Card(2), new Card(1));
    const way = className === 'Show' ? 'Give' : 'Go by a key, as sortOn and uniqueOn do, or give';
    const advice = new RegExp(
      `got Card\\. ${way} its class an instance: ${className}\\(Card\\)\\(\\{ \\w+\\(.*\\}\\)$`,
    );
    following(t, advice, run, () => P[className](Card)(WRITTEN[className]) && run(), expected);
  }
  const Card = cardClass();
  const cards = [2, 1, 2].map((rank) => new Card(rank));
  const rank = (card) => card.rank;
  following(
    t,
    /Go by a key/,
    () => F.sort(cards),
    () => F.sortOn(cards, rank).map(rank),
    [1, 2, 2],
  );
  following(
    t,
    /Go by a key/,
    () => F.unique(cards),
    () => F.uniqueOn(cards, rank).map(rank),
    [2, 1],
  );
});

test('the instance that is advised can be given to a built-in class', (t) => {
  const [message, order] = inNewProcess(() => {
    const { attempt, Ord } = require('es-typeclasses/prelude');
    const { compare, sort } = require('es-typeclasses/pure');
    const run = () => sort([new Set([2]), new Set([1])]).map((set) => [...set]);
    const { value } = attempt(run);
    Ord(Set)({
      compare(other) {
        return compare(sort(this), sort(other));
      },
    });
    return [value.message, run()];
  });
  t.match(message, /Ord\(Set\)\(\{ compare\(other\)/);
  t.deepEqual(order, [[1], [2]]);
});

test('filterMap says what its function should return', async (t) => {
  const half = (n) => (n % 2 ? undefined : n / 2);
  const isEven = (n) => n % 2 === 0;
  const later = async (n) => P.fromNullable(half(n));
  const xs = [2, 3, 0];
  const refused = (f) => () => F.filterMap(xs, f);
  following(
    t,
    /wrap the result in fromNullable$/,
    refused(half),
    refused((n) => P.fromNullable(half(n))),
    [1, 0],
  );
  following(
    t,
    /Return Just a value/,
    refused(half),
    refused((n) => (isEven(n) ? Just(n / 2) : Nothing)),
    [1, 0],
  );
  following(t, /For a test, use filter$/, refused(isEven), () => F.filter(xs, isEven), [2, 0]);
  const awaited = await Promise.all(xs.map(later));
  following(t, /Await the results first/, refused(later), () => F.filterMap(awaited, (each) => each), [1, 0]);
});

test('an asynchronous step or test is told how to wait', async (t) => {
  const step = async (n) => Just(n + 1);
  const awaited = await P.Do(P.MaybeTR, async function* ($) {
    return yield* $(await step(yield* $(Just(1))));
  });
  following(
    t,
    /use Do with an async generator$/,
    () => Just(1).chain(step),
    () => awaited,
    Just(2),
  );
  const isEven = async (n) => n % 2 === 0;
  const xs = [1, 2];
  const answers = new Map(F.zip(xs, await Promise.all(xs.map(isEven))));
  for (const [name, expected] of Object.entries({ filter: [2], partition: [[2], [1]] })) {
    const followed = () => F[name](xs, (n) => answers.get(n));
    following(t, /Await the answers first/, () => F[name](xs, isEven), followed, expected);
  }
});

test('advice on data values', (t) => {
  const both = (wrap) => () => F.keep(P.Invalid(wrap(1)), P.Invalid(wrap(2)));
  following(
    t,
    /Put an Invalid's errors in an array$/,
    both(Number),
    both((n) => [n]),
    P.Invalid([1, 2]),
  );
  const value = typeWith({ n: Number }).K(1);
  const matched = (copy) => () => P.match(copy, { K: (n) => n });
  following(t, /Use update, not a spread$/, matched({ ...value, n: 2 }), matched(P.update(value, { n: 2 })), 2);
  const folded = (f) => () => F.foldl([1, 2], f, 0);
  following(
    t,
    /such as a => b => a \+ b/,
    folded((a, b) => a + b),
    folded((a) => (b) => a + b),
    3,
  );
});

test('advice on ranges and Ratios', (t) => {
  const range = F.enumFromTo(1, 2);
  for (const [use, expected] of [
    [(xs) => F.lt(xs, [2]), true],
    [(xs) => F.append(xs, [3]), [1, 2, 3]],
    [(xs) => F.alt(xs, [3]), [1, 2, 3]],
    [(xs) => F.ap(xs, [String]), ['1', '2']],
    [(xs) => F.duplicate(xs), [[1, 2], [2]]],
  ]) {
    following(
      t,
      /toArray turns a range into an array$/,
      () => use(range),
      () => use(F.toArray(range)),
      expected,
    );
  }
  const three = P.Ratio(3)(1);
  following(
    t,
    /call toRational on each operand$/,
    () => F.plus(three, 0.5),
    () => F.plus(...[three, 0.5].map(F.toRational)),
    P.Rational(7n)(2n),
  );
  throws(t, () => three.pow(40), RangeError, /call toRational on each operand$/);
  same(t, F.toRational(three).pow(40), P.Rational(3n ** 40n)(1n));
});

test('advice on descriptions', (t) => {
  const made = (description, argument) => () => typeWith({ x: description() }).K(argument).x;
  const ok = () => 'ok';
  following(
    t,
    /only in Field\.oneOf$/,
    made(ok, 'ok'),
    made(() => Field.oneOf('ok'), 'ok'),
    'ok',
  );
  following(
    t,
    /An empty one describes nothing$/,
    made(() => [], [1]),
    made(() => [Number], [1]),
    [1],
  );
  const [ofLazy, lazy] = [() => [Field.lazy(Number)], () => Field.lazy([Number])];
  following(
    t,
    /Only a whole field can be lazy$/,
    made(ofLazy, [() => 1]),
    made(lazy, () => [1]),
    [1],
  );
});

test('a shim that cannot install points to /pure', (t) => {
  const [message, result] = inNewProcess(() => {
    Object.freeze(Array.prototype);
    const { value } = require('es-typeclasses/prelude').attempt(() => require('es-typeclasses/shim')());
    return [value.message, require('es-typeclasses/pure').sort([2, 1])];
  });
  t.match(message, /Use es-typeclasses\/pure instead\.$/);
  same(t, result, [1, 2]);
});

test('where nothing is known to help, there is no advice', (t) => {
  throws(t, () => F.compare(Symbol('a'), Symbol('b')), TypeError, /got Symbol\(.\)$/);
  throws(t, () => F.sort(5), TypeError, 'sort needs an instance of Foldable, got Number 5');
});

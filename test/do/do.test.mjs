import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import SanctuaryMaybe from 'sanctuary-maybe';
import { same, test, throws } from '../support/index.mjs';

const { Do, EitherTR, Just, Left, MaybeTR, Nothing, Right } = P;

const addIn = (type, first, second) =>
  Do(type, function* ($) {
    return (yield* $(first)) + (yield* $(second));
  });

test('Do runs any Monad', async (t) => {
  same(t, [addIn(MaybeTR, Just(1), Just(2)), addIn(MaybeTR, Just(1), Nothing)], [Just(3), Nothing]);
  same(t, [addIn(EitherTR, Right(1), Right(2)), addIn(EitherTR, Left('a'), Left('b'))], [Right(3), Left('a')]);
  same(t, [addIn(Array, [1, 2], [10, 20]), addIn(Array, [1], [])], [[11, 21, 12, 22], []]);
  same(t, ['ab', 'c'].map(addIn(Function, (s) => s.length, String)), ['2ab', '1c']);
  t.equal(await addIn(Promise, Promise.resolve(1), Promise.resolve(2)), 3);
  t.equal(addIn(SanctuaryMaybe, SanctuaryMaybe.Just(1), SanctuaryMaybe.Just(2)).value, 3);
});

test("Do runs a user's Monad, as often as that asks", (t) => {
  const State = P.Type('State', [{ State: ['run'] }]);
  P.Pointed(State)({ pure: (x) => State.State((state) => [x, state]) });
  P.Chain(State)({
    chain(f) {
      return State.State((state) => {
        const [x, next] = this.run(state);
        return f(x).run(next);
      });
    },
  });
  P.Monad(State)();
  const tick = State.State((n) => [n, n + 1]);
  same(t, [1, 10].map(addIn(State, tick, tick).run), [
    [3, 3],
    [21, 12],
  ]);
});

test('100,000 steps take constant stack', (t) => {
  const countIn = (type) =>
    Do(type, function* ($) {
      let n = 0;
      while (n < 100_000) n = yield* $(F.pure(type, n + 1));
      return n;
    });
  same(t, [MaybeTR, EitherTR, Array].map(countIn), [Just(100_000), Right(100_000), [100_000]]);
  t.equal(countIn(Function)(), 100_000);
});

test('an early exit runs finally blocks, and no catch block', async (t) => {
  for (const [type, failure] of [
    [MaybeTR, Nothing],
    [EitherTR, Left('e')],
    [Array, []],
  ]) {
    const log = [];
    const result = Do(type, function* ($) {
      try {
        log.push(yield* $(failure));
      } catch {
        log.push('catch');
      } finally {
        log.push('finally');
      }
    });
    same(t, [result, log], [failure, ['finally']]);
  }
  const log = [];
  const result = await Do(EitherTR, async function* ($) {
    try {
      yield* $(Left('e'));
    } finally {
      log.push(await 'finally');
    }
  });
  same(t, [result, log], [Left('e'), ['finally']]);
});

test('a finally block runs once for each way through the body', (t) => {
  let count = 0;
  const sums = Do(Array, function* ($) {
    try {
      return (yield* $([1, 2])) + (yield* $([10, 20]));
    } finally {
      count++;
    }
  });
  t.deepEqual([sums.length, count], [4, 4]);
});

test('an async body gives a Promise', async (t) => {
  const promise = Promise.resolve(1);
  const held = await Do(MaybeTR, async function* ($) {
    return [yield* $(await Just(promise))];
  });
  t.equal(held.value[0], promise, 'an element that is a Promise is not awaited');
  const failing = Do(EitherTR, async function* ($) {
    yield* $(await Promise.reject(new Error('x')));
  });
  t.equal(await failing.catch(String), 'Error: x');
  const wrong = Do(EitherTR, async function* ($) {
    yield* $(Promise.resolve(Right(1)));
  });
  t.equal(await wrong.catch(String), 'TypeError: Do needs values of type Either, got Promise');
});

test('bad input names what was needed', (t) => {
  throws(t, () => addIn(MaybeTR, Just(1), Right(1)), TypeError, 'Do needs values of type Maybe, got Either (Right)');
  throws(t, () => addIn(EitherTR, Nothing), TypeError, 'Do needs values of type Either, got Maybe (Nothing)');
  throws(t, () => addIn(Array, Just(1)), TypeError, 'Do needs values of type Array, got Maybe (Just)');
  throws(t, () => addIn(P.ValidationTR), TypeError, 'Do needs a Monad, got the type Validation');
  throws(t, () => Do(MaybeTR, () => 1), TypeError, /^Do needs a generator function/);
  throws(t, () => Do(Array, async function* () {}), TypeError, /^Do needs a body that is not async/);
});

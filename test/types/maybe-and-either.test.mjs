import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, test, throws } from '../support/index.mjs';

const { EitherTR, Just, Left, MaybeTR, Nothing, Right } = P;

const inc = (n) => n + 1;

test('containers work with nothing installed', (t) => {
  const { _append_, _appendTo_, _chain_, _join_, _map_ } = P;
  const word = Just(P.Pair(Just('type'))(Just('class')))
    [_map_](({ fst, snd }) => fst[_append_](snd))
    [_join_]()
    [_chain_]((text) => Just(F.appendTo('es', text)))
    [_appendTo_](Nothing);
  t.equal(
    word.maybe(undefined)((text) => `${text}!`),
    'typeclasses!',
  );
});

test("Maybe's own functions, as methods and on the representative", (t) => {
  const each = (f) => [Just(1), Nothing].map(f);
  same(
    t,
    each((m) => [m.maybe(0)(inc), m.fromMaybe(9), m.isJust(), m.isNothing()]),
    [
      [2, 1, true, false],
      [0, 9, false, true],
    ],
  );
  same(t, [MaybeTR.maybe(0)(inc), MaybeTR.fromMaybe(9), MaybeTR.isJust, MaybeTR.isNothing].map(each), [
    [2, 0],
    [1, 9],
    [true, false],
    [false, true],
  ]);
  same(t, [Just(1).fromJust(), MaybeTR.fromJust(Just(undefined))], [1, undefined]);
  throws(t, () => Nothing.fromJust(), RangeError, 'fromJust needs a Just, got Maybe (Nothing)');
  throws(t, () => MaybeTR.isJust(null), TypeError, 'isJust needs a receiver of type Maybe, got null');
  throws(t, () => Just(1)[P._chain_](Right), TypeError, 'chain needs an inner value of type Maybe, got Either (Right)');
  throws(t, () => Nothing[P._map_](1), TypeError, 'map needs a function, got Number 1');
  throws(t, () => Just(1)[P._map_].call(Right(1), inc), TypeError, /^map needs a receiver of type Maybe/);
  throws(t, () => Just(1)[P._append_](Just(2)), TypeError, 'append needs an instance of Semigroup, got Number 1');
});

test("Either's own functions, as methods and on the representative", (t) => {
  const each = (f) => [Left(1), Right(5)].map(f);
  same(
    t,
    each((e) => [e.either(String)(inc), e.fromLeft(0), e.fromRight(0), e.isLeft(), e.isRight()]),
    [
      ['1', 1, 0, true, false],
      [6, 0, 5, false, true],
    ],
  );
  const { either, fromLeft, fromRight, isLeft, isRight } = EitherTR;
  same(t, [either(String)(inc), fromLeft(0), fromRight(0), isLeft, isRight].map(each), [
    ['1', 6],
    [1, 0],
    [0, 5],
    [true, false],
    [false, true],
  ]);
  same(t, F.sequence([Right(1), Left('first'), Left('second')], EitherTR), Left('first'));
});

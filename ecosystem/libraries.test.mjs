// Functional libraries, and what helps with a program's data. Each known limit is held with its way round.
import { test } from '../test/support/index.mjs';
import { withLibraries } from './support/programs.mjs';

const answersAfter = (path) =>
  withLibraries((library, entry) => {
    if (entry) require(entry);
    const { isApplicative, liftA2, Maybe, sequence, traverse } = library('crocks');
    return {
      misread: [library('ramda-adjunct').liftF((a, b) => a + b)([1, 2], [10, 20]), isApplicative([])],
      sound: [
        liftA2((a) => (b) => a + b, [1, 2], [10, 20]),
        sequence(Array, [[1, 2], [3]]),
        traverse(Maybe, Maybe.Just, [1, 2]).toString(),
        Maybe.Just([1, 2]).sequence(Array).map(String),
      ],
    };
  }, path);

test('crocks and ramda-adjunct', (t) => {
  const [before, natives, all] = ['', 'es-typeclasses/natives/auto', 'es-typeclasses/auto'].map(answersAfter);
  t.deepEqual(before.misread, [[11, 21, 12, 22], false], 'their own answers');
  t.deepEqual(natives, before, '/natives/auto changes none');
  t.deepEqual(all, { ...before, misread: [['110,20', '210,20'], true] }, '/auto changes the two known ones');
});

test('lodash', (t) => {
  const answers = withLibraries((library) => {
    const { cloneDeep, cloneDeepWith } = library('lodash');
    const { Just, Nothing } = require('es-typeclasses/prelude');
    const clone = (x) => cloneDeepWith(x, (part) => (typeof part === 'function' ? part : undefined));
    return [cloneDeep(Nothing), clone(Nothing) === Nothing, String(cloneDeep(Just([Nothing])))];
  });
  t.deepEqual(answers, [{}, true, 'Just([Nothing])'], 'cloneDeep loses a bare Nothing, and cloneDeepWith keeps it');
});

test('ts-pattern', (t) => {
  const answers = withLibraries((library) => {
    const { isMatching, P } = library('ts-pattern');
    const { Left, Right } = require('es-typeclasses/prelude');
    return [Right(1), P.instanceOf(Right)].map((pattern) => [Left(1), Right(1)].map(isMatching(pattern)));
  });
  t.deepEqual(
    answers,
    [
      [true, true],
      [false, true],
    ],
    'a shape cannot tell Left from Right, and P.instanceOf can',
  );
});

test('pino', (t) => {
  const logged = withLibraries((library) => {
    const { Left, Nothing, reviver } = require('es-typeclasses/prelude');
    const lines = [];
    library('pino')({}, { write: (line) => lines.push(line) }).error({
      result: Left(new TypeError('x')),
      state: { user: Nothing },
    });
    const { result, state } = JSON.parse(lines[0], reviver());
    return [result, state.user].map(String);
  });
  t.deepEqual(logged, ['Left(new TypeError("x"))', 'Nothing'], 'an Error in a Left is logged whole');
});

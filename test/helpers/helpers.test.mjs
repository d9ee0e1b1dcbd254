import { $_THROW_$, adapter, apAll, Just, Left, Nothing, Right } from 'es-typeclasses/prelude';
import { ZipArray } from 'es-typeclasses/zip-array';
import { inNewProcess, same, test, throws } from '../support/index.mjs';

const [plus, times] = [(a, b) => a + b, (a, b) => a * b];
const inc = (x) => x + 1;

test('apAll takes every combination, for any Apply', (t) => {
  same(t, apAll([plus, times], [1, 2], [30, 40]), [31, 41, 32, 42, 30, 40, 60, 80]);
  same(
    t,
    [apAll([() => 1]), apAll([plus], [1], []), apAll([Array.of], [1], [2], [3, 4])],
    [
      [1],
      [],
      [
        [1, 2, 3],
        [1, 2, 4],
      ],
    ],
  );
  same(
    t,
    [
      apAll(Just(plus), Just(1), Just(2)),
      apAll(Just(plus), Just(1), Nothing),
      apAll(Right(plus), Left('a'), Left('b')),
    ],
    [Just(3), Nothing, Left('a')],
  );
  same(t, apAll(ZipArray([plus, times]), ZipArray([1, 2]), ZipArray([30, 40])), ZipArray([31, 80]));
  throws(t, () => apAll([1], [2]), TypeError, 'apAll needs a function, got Number 1');
});

test('an adapter runs a getter only when it is read', (t) => {
  const Piece = adapter({ name: (piece) => piece.name, square: () => $_THROW_$(new SyntaxError('read')) });
  const view = Piece.wrap({ name: 'rook' });
  t.equal(view.name, 'rook');
  throws(t, () => view.square, SyntaxError, 'read');
  t.deepEqual({ ...adapter({ next: inc }).wrap(0) }, { next: 1 }, 'a falsy subject, spread');
  throws(t, () => adapter({ name: 1 }), TypeError, 'adapter needs a function for name, got Number 1');
});

test('adapters and constructors are extractors where the symbol exists', (t) => {
  const results = inNewProcess(() => {
    require('core-js/full/symbol/custom-matcher');
    const P = require('es-typeclasses/prelude');
    const extract = (extractor, subject) => extractor[Symbol.customMatcher](subject);
    return [
      extract(P.adapter({ size: (text) => text.length }), 'abc'),
      extract(P.Pair, P.Pair(1)(2)),
      extract(P.Nothing, P.Nothing),
      extract(P.data({}, 'Box', 'value'), null),
      extract(P.Left, P.Right(1)),
    ];
  });
  t.deepEqual(results, [[{ size: 3 }], [1, 2], [], false, false]);
});

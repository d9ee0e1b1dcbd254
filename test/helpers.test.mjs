import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import * as aviary from 'es-typeclasses/aviary';
import { $_THROW_$, adapter, apAll, BigInts, Just, Left, Nothing, Right } from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { ap, map, ZipArray } from 'es-typeclasses/zip-array';
import { inNewProcess, same, test, throws } from './support/index.mjs';

const [plus, times] = [(a, b) => a + b, (a, b) => a * b];
const [inc, triple] = [(x) => x + 1, (x) => x * 3];
const curried = [(a) => (b) => a + b, (a) => (b) => a * b];

test('ZipArray applies pairwise, as far as the shorter goes', (t) => {
  const results = [
    ZipArray([1, 2, 3]).map((x) => x * 10),
    ZipArray([inc, triple]).ap(ZipArray([1, 2, 3])),
    ZipArray([inc, triple]).ap(ZipArray([1])),
    ZipArray(curried)
      .ap(ZipArray([1, 20]))
      .ap(ZipArray([3, 40])),
    F.ap(ZipArray([1, 2]), ZipArray([inc, triple])),
    ZipArray(['a', Just(ZipArray([]))]),
  ];
  t.deepEqual(
    results.map((each) => inspect(each)),
    [
      'ZipArray([10,20,30])',
      'ZipArray([2,6])',
      'ZipArray([2])',
      'ZipArray([4,800])',
      'ZipArray([2,6])',
      "ZipArray(['a',Just { value: ZipArray([]) }])",
    ],
  );
  throws(t, () => ZipArray('ab'), TypeError, 'ZipArray needs an Array, got String "ab"');
  throws(t, () => ZipArray([inc]).ap([1]), TypeError, 'ap needs an argument of type ZipArray, got Array');
});

test("/zip-array's map and ap take plain arrays", (t) => {
  same(
    t,
    [map(parseInt, ['10', '10']), ap([inc, triple], [1, 2, 3]), ap(ap(curried, [1, 20]), [3, 40])],
    [
      [10, 10],
      [2, 6],
      [4, 800],
    ],
  );
  throws(t, () => ap([inc, 2], [1, 2]), TypeError, 'ap needs a function at index 1, got Number 2');
});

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

test('BigInts', (t) => {
  const { abs, gcd, lcm, max, min } = BigInts;
  same(
    t,
    [min(3n, -1n, 2n), max(3n, 10n), abs(-4n), gcd(-12n, 18n), gcd(0n, 0n), lcm(-4n, 6n), lcm(0n, 5n), lcm(-3n)],
    [-1n, 10n, 4n, 6n, 0n, 12n, 0n, 3n],
  );
  throws(t, () => gcd(1n, 2), TypeError, 'gcd needs an argument of type BigInt, got Number 2');
  throws(t, () => min(), TypeError, 'min needs an argument of type BigInt, got undefined');
});

test('each bird reduces as its combinator does', (t) => {
  // A term records what it is applied to, so a bird's result spells out its definition.
  const term = (text) =>
    Object.assign((argument) => term(text + (argument.text.length > 1 ? `(${argument.text})` : argument.text)), {
      text,
    });
  const rules = `idiot a a, kestrel ab a, kite ab b, applicator ab ab, idstar ab ab, idstarstar abc abc, thrush ab ba,
    bluebird abc a(bc), bluebird_ abcd ab(cd), blackbird abcd a(bcd), bunting abcde a(bcde), becard abcd a(b(cd)),
    cardinal abc acb, cardinal_ abcd a(bd)c, cardinalstar abcd abdc, cardinalstarstar abcde abced, dove abcd ab(cd),
    dickcissel abcde abc(de), dovekie abcde a(bc)(de), eagle abcde ab(cde), eaglebald abcdefg a(bcd)(efg),
    finch abc cba, finchstar abcd adcb, finchstarstar abcde abedc, goldfinch abcd ad(bc), hummingbird abc abcb,
    jalt abc ab, jalt_ abcd abc, jay abcd ab(adc), owl ab b(ab), phoenix abcd a(bd)(cd), psi abcd a(bc)(bd),
    queer abc b(ac), quixotic abc a(cb), quizzical abc b(ca), quirky abc c(ab), quacky abc c(ba), robin abc bca,
    robinstar abcd acdb, robinstarstar abcde abdec, starling abc ac(bc), starling_ abcd a(bd)(cd), vireo abc cab,
    vireostar abcd acbd, vireostarstar abcde abecd, warbler ab abb, warbler1 ab baa, warblerstar abc abcc,
    warblerstarstar abcd abcdd`
    .split(/,\s+/)
    .map((rule) => rule.split(' '));
  for (const [name, inputs, expected] of rules) {
    t.equal([...inputs].reduce((bird, letter) => bird(term(letter)), aviary[name]).text, expected, name);
  }
  t.deepEqual(
    Object.keys(createRequire(import.meta.url)('es-typeclasses/aviary')).toSorted(),
    rules.map(([name]) => name).toSorted(),
  );
});

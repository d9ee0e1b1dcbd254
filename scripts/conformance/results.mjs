// What the natives' methods give, by native and class: an expression, then its result or the error that it throws.
// `._name` stands for the method under that name's key. Each method has a row that needs no other.

// The suite imports nothing, so it makes each Either from a Maybe that a method gives.
const left = (value) => `[]._safeAt(0).toEither(${value})`;
const right = (value) => `[${value}]._safeAt(0).toEither()`;

/** Each of these gives what the function of its name in Math does. */
const OF_MATH = 'exp log sin cos tan asin acos atan sinh cosh tanh asinh atanh'.split(' ');

/** What -7 by 2 gives, for a division and its three twins. */
function divisions([name, result]) {
  const safe = `safe${name[0].toUpperCase()}${name.slice(1)}`;
  return [
    [`(-7n)._${name}(2n)`, result],
    [`(2n)._${name}To(-7n)`, result],
    [`(-7n)._${safe}(2n)`, `Just(${result})`],
    [`(2n)._${safe}To(-7n)`, `Just(${result})`],
  ];
}

export const RESULTS = {
  Array: {
    Eq: [
      ['[1, [NaN]]._equals([1, [NaN]])', 'true'],
      ['[1]._equals([1, 2])', 'false'],
      ["[1]._equals('1')", 'false'],
      ['new Array(1)._equals([undefined])', 'true'],
      ['[{ a: new Date(0) }]._notEquals([{ a: new Date(0) }])', 'false'],
      ['[new Map([[1, 2]])]._equals([new Map([[1, 2]])])', 'true'],
      ['[new WeakMap()]._equals([new WeakMap()])', 'TypeError'],
    ],
    Ord: [
      ['[1, 10]._compare([1, 9])', 'GT'],
      ['[1]._lt([1, 0])', 'true'],
      ['[2]._min([1, 5])', '[1, 5]'],
      ["[1]._compare(['1'])", 'TypeError'],
    ],
    Show: [["[1n, ['a'], -0]._show()", `'[1n, ["a"], -0]'`]],
    Monoid: [
      ['[1]._append([[2]])', '[1, [2]]'],
      ['[1]._appendTo([2])', '[2, 1]'],
      ['Array._empty()', '[]'],
      ['[1]._append(2)', 'TypeError'],
    ],
    Functor: [
      ["['10', '10']._map(parseInt)", '[10, 10]'],
      ['Object.keys(new Array(2)._map(String))', "['0', '1']"],
      ['(class extends Array {}).of(1)._map(String).constructor === Array', 'true'],
      ['[1, 2]._replace(0)', '[0, 0]'],
      ['[]._map(null)', 'TypeError'],
    ],
    Applicative: [
      ['Array._pure([1])', '[[1]]'],
      ['[1, 2]._ap([String, (x) => -x])', "['1', '2', -1, -2]"],
      ['[String, (x) => -x]._apTo([1, 2])', "['1', '2', -1, -2]"],
      ['[1, 2]._keep([3, 4])', '[3, 4, 3, 4]'],
      ['[1, 2]._discard([3, 4])', '[1, 1, 2, 2]'],
      ['[1]._ap([2])', 'TypeError'],
    ],
    Chain: [
      ['[1, 2]._chain((x) => [x, [x]])', '[1, [1], 2, [2]]'],
      ['[[1], [], [2]]._join()', '[1, 2]'],
      ['[1]._chain((x) => x)', 'TypeError'],
    ],
    Plus: [
      ['[1]._alt([2])', '[1, 2]'],
      ['[1]._altTo([2])', '[2, 1]'],
      ['Array._zero()', '[]'],
    ],
    Foldable: [
      ["['a', 'b']._foldl((z) => (x) => z + x)('-')", "'-ab'"],
      ["['a', 'b']._foldr((x) => (z) => x + z)('-')", "'ab-'"],
      ["['a', 'b']._foldl((z) => (x) => z + x, '-')", "'-ab'"],
      ['[1]._foldl((z, x) => z + x, 0)', 'TypeError'],
      ['[1, 2, 3]._foldMap(String)(String)', "'123'"],
      ['new Array(1)._toArray()', '[undefined]'],
    ],
    Traversable: [
      ['[1, 2]._traverse(Array)((x) => [x, -x])', '[[1, 2], [1, -2], [-1, 2], [-1, -2]]'],
      ['[String, Math.abs]._sequence(Function)(-1)', "['-1', 1]"],
      ['[]._sequence(Array)', '[[]]'],
      ['[1]._sequence(Array)', 'TypeError'],
    ],
    Filterable: [
      ['[1, 0, 2]._filter(Boolean)', '[1, 2]'],
      ['[5, 6]._filter((...args) => args.length === 1)', '[5, 6]'],
      ['[0, 2, 1]._filterMap((i) => [5, 6]._safeAt(i))', '[5, 6]'],
      ['[1]._filterMap((x) => x)', 'TypeError'],
    ],
    Extend: [
      ['[1, 2, 3]._extend((xs) => xs.length)', '[3, 2, 1]'],
      ['[1, 2]._duplicate()', '[[1, 2], [2]]'],
      ['[]._duplicate()', '[]'],
    ],
    ChainRec: [
      [`Array._chainRec((n) => (n < 2 ? [${left('n + 1')}, ${right('n')}] : []))(0)`, '[1, 0]'],
      [`Array._chainRec((n) => [n < 20000 ? ${left('n + 1')} : ${right('n')}], 0)`, '[20000]'],
      ['Array._chainRec((n) => [n])(0)', 'TypeError'],
    ],
    Indexed: [
      ['[5, 6]._at(1n)', '6'],
      ['[5, 6]._safeAt(0)', 'Just(5)'],
      ['[5, 6]._safeAt(2)', 'Nothing'],
      ['[5, 6]._size()', '2n'],
      ['[5, 6]._safeSize()', 'Just(2n)'],
      ['[5, 6]._at(-1)', 'RangeError'],
      ["[5, 6]._safeAt('0')", 'TypeError'],
    ],
    Lists: [
      ['[[1], [NaN]]._elem([NaN])', 'true'],
      ['[1]._elem(1n)', 'false'],
      ['[1n, 2n]._sum(0n)', '3n'],
      ["['a', 'bc']._sumOn((text) => text.length, 0)", '3'],
      ['[2, 1]._sort((a, b) => b - a)', 'TypeError'],
      ['[2, 3]._product(1)', '6'],
      ["[1, '2']._sum(0)", 'TypeError'],
      ['[2, 1, 3]._minimum()', 'Just(1)'],
      ['[]._maximum()', 'Nothing'],
      ["['bb', 'a', 'c']._minimumOn((x) => x.length)", "Just('a')"],
      ["['a', 'bb', 'cc']._maximumOn((x) => x.length)", "Just('bb')"],
      ['[10, NaN, 9]._sort()', '[9, 10, NaN]'],
      ["[1, '1']._sort()", 'TypeError'],
      ["['bb', 'c', 'a']._sortOn((x) => x.length)", "['c', 'a', 'bb']"],
      ['[1, 2, 3]._groupOn((x) => [x % 2])', '[[[1], [1, 3]], [[0], [2]]]'],
      ['[]._groupOn(1)', 'TypeError'],
      ['[NaN, [0], NaN, [-0], 1, 1n]._unique()', '[NaN, [0], 1, 1n]'],
      ['new Array(2)._unique()', '[undefined]'],
      ['[new WeakMap(), new WeakMap()]._unique()', 'TypeError'],
      ['[1, 2, 3]._uniqueOn((x) => new Date(x % 2))', '[1, 2]'],
      ['[[1], [2], [1]]._difference([[2]])', '[[1], [1]]'],
      ['[[1], [2], [1]]._intersection(new Set([[1]]))', '[[1], [1]]'],
      ['[1]._difference(1)', 'TypeError'],
      ['[1, 0, 2]._partition(Boolean)', '[[1, 2], [0]]'],
      ['[1]._partition(() => Promise.resolve(true))', 'TypeError'],
      ['[]._partitionEithers()', '[[], []]'],
      [`[${right('1')}, ${left('2')}]._partitionEithers()`, '[[2], [1]]'],
      ['[1]._partitionEithers()', 'TypeError'],
      ["[1, 2, 3]._zip(['a', 'b'])", "[[1, 'a'], [2, 'b']]"],
      ["['a']._zip((5n)._enumFrom())", "[['a', 5n]]"],
      ['[1, 2, 3]._chunksOf(2)', '[[1, 2], [3]]'],
      ['new Array(1)._chunksOf(1)', '[[undefined]]'],
      ['[1]._chunksOf(0)', 'RangeError'],
    ],
  },
  Function: {
    Category: [
      ['Math.abs._compose(String)(-1)', "'1'"],
      ['String._composeTo(Math.abs)(-1)', "'1'"],
      ['Function._id()(3)', '3'],
      ['Math.abs._compose(1)', 'TypeError'],
    ],
    Monad: [
      ['Math.abs._map(String)(-1)', "'1'"],
      ['Function._pure(1)(2)', '1'],
      ['Math.abs._ap((x) => (y) => [x, y])(-1)', '[-1, 1]'],
      ['Math.abs._chain((y) => (x) => [x, y])(-1)', '[-1, 1]'],
      ['((x) => (y) => x * y)._join()(3)', '9'],
    ],
    ChainRec: [
      [`Function._chainRec((n) => (end) => (n < end ? ${left('n + 1')} : ${right('-n')}))(0)(20000)`, '-20000'],
      ['Function._chainRec((n) => () => n)(0)(0)', 'TypeError'],
    ],
    Profunctor: [
      ['Math.abs._promap(Number)(String)("-1")', "'1'"],
      ['Math.abs._promap(Number, 1)', 'TypeError'],
    ],
  },
  String: {
    Ord: [
      ["'a'._equals('a')", 'true'],
      ["'Z'._compare('a')", 'LT'],
      ["'\\u{10000}'._lt('\\uffff')", 'true'],
      ["'1'._lt(2)", 'TypeError'],
    ],
    Show: [[`'a"b'._show()`, `'"a\\"b"'`]],
    Monoid: [
      ["'a'._append('b')", "'ab'"],
      ["'a'._appendTo('b')", "'ba'"],
      ['String._empty()', "''"],
      ["'a'._append(1)", 'TypeError'],
    ],
  },
  Number: {
    Ord: [
      ['NaN._equals(NaN)', 'true'],
      ['(0)._equals(-0)', 'true'],
      ['(1)._equals(1n)', 'false'],
      ['NaN._compare(Infinity)', 'GT'],
      ['(1)._compare(1n)', 'TypeError'],
    ],
    Show: [['(-0)._show()', "'-0'"]],
    Bounded: [
      ['Number._minBound()', '-Infinity'],
      ['Number._maxBound()', 'Infinity'],
    ],
    Enum: [
      ['Number._toEnum(2n)', '2'],
      ['(-2.7)._fromEnum()', '-2n'],
      ['(1)._enumFromTo(2.5)', 'Enumeration(1, 2, 3)'],
      ['(1)._enumFromThen(0.5)', 'Enumeration(1, 0.5, 0, -0.5, -1)'],
      ['NaN._fromEnum()', 'RangeError'],
    ],
    Num: [
      ['(1)._plus(2)', '3'],
      ['(1)._minusTo(5)', '4'],
      ['Number._fromBigInt(3n)', '3'],
      ["(1)._plus('2')", 'TypeError'],
    ],
    Real: [
      ['(1 / 3)._toRational()', 'Ratio(1n, 3n)'],
      ['(2 ** 60)._toRational()', 'Ratio(1152921504606846976n, 1n)'],
    ],
    Fractional: [
      ['(1)._dividedBy(0)', 'Infinity'],
      ['(1)._safeDividedBy(0)', 'Nothing'],
      ['(2)._dividing(1)', '0.5'],
      ['(0)._safeDividing(1)', 'Nothing'],
      ['(4)._recip()', '0.25'],
      ['(4)._safeRecip()', 'Just(0.25)'],
      ['Number._fromRational(0.5)', 'TypeError'],
      ['Number._safeFromRational(0.5)', 'TypeError'],
      ['Number._fromRational((1234567.89)._toRational())', '1234567.89'],
    ],
    RealFrac: [
      ['[(0.5)._round(), (1.5)._round(), (-2.5)._round()]', '[0n, 2n, -2n]'],
      ['(-1.5)._floor()', '-2n'],
      ['(-1.5)._ceiling()', '-1n'],
      ['(-1.5)._truncate()', '-1n'],
      ['(-1.5)._properFraction()', 'Pair(-1n, -0.5)'],
      ['Infinity._floor()', 'RangeError'],
    ],
    Floating: [
      ['Number._pi() === Math.PI', 'true'],
      ['(2)._antilog(3)', '8'],
      ['(2)._antilogTo(3)', '9'],
      ['Math.round((2)._logBase(8))', '3'],
      ['(9)._sqrt()', '3'],
      ['Math.round((8)._logBaseTo(2))', '3'],
      ['(1)._acosh()', '0'],
      ...OF_MATH.map((name) => [`(0.5)._${name}() === Math.${name}(0.5)`, 'true']),
    ],
  },
  BigInt: {
    Ord: [
      ['(1n)._equals(1n)', 'true'],
      ['(10n)._max(9n)', '10n'],
      ['(1n)._lte(1n)', 'true'],
      ['(1n)._gt(1n)', 'false'],
      ['(2n)._gte(1n)', 'true'],
      ['(1n)._lt(2)', 'TypeError'],
    ],
    Show: [['(-1n)._show()', "'-1n'"]],
    Enum: [
      ['(2n ** 64n)._succ()', '18446744073709551617n'],
      ['(1n)._enumFromThenTo(4n)(9n)', 'Enumeration(1n, 4n, 7n)'],
      ['(0n)._enumFromTo(10n ** 30n)._size()', '1000000000000000000000000000001n'],
      ['(0n)._enumFrom()._size()', 'RangeError'],
    ],
    Num: [
      ['(-3n)._abs()', '3n'],
      ['(-3n)._signum()', '-1n'],
      ['(-3n)._negate()', '3n'],
      ['(2n)._minus(3n)', '-1n'],
      ['(2n)._times(3n)', '6n'],
      ['(3n)._toRational()', 'Ratio(3n, 1n)'],
      ['(1n)._plus(1)', 'TypeError'],
    ],
    Integral: [
      ...Object.entries({
        quot: '-3n',
        rem: '-1n',
        div: '-4n',
        mod: '1n',
        quotRem: 'Pair(-3n, -1n)',
        divMod: 'Pair(-4n, 1n)',
      }).flatMap(divisions),
      ['(3n)._toBigInt()', '3n'],
      ['(1n)._safeDiv(0n)', 'Nothing'],
      ['(1n)._div(0n)', 'RangeError'],
      ['(1n)._safeDiv(0)', 'TypeError'],
    ],
  },
  Boolean: {
    Ord: [
      ['true._equals(1)', 'false'],
      ['false._compare(true)', 'LT'],
    ],
    Show: [['true._show()', "'true'"]],
    Bounded: [['[Boolean._minBound(), Boolean._maxBound()]', '[false, true]']],
    Enum: [
      ['false._enumFrom()', 'Enumeration(false, true)'],
      ['Boolean._safeToEnum(2n)', 'Nothing'],
      ['true._succ()', 'RangeError'],
      ['true._safeSucc()', 'Nothing'],
      ['true._pred()', 'false'],
      ['true._safePred()', 'Just(false)'],
    ],
  },
};

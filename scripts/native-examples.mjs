// The topics of docs/natives.md, with a call of each method. `._name` stands for the method under that name's key.
// A call may come with a sentence of its own, where the method's doc comment would not suit the native.

/** A literal, as it must be written in front of a method. */
const receiver = (literal) => (/^\d/.test(literal) ? `(${literal})` : literal);

const comparing = (less, more) => ({
  'Comparing and showing': [
    `${receiver(less)}._equals(${less})`,
    ...'notEquals compare lt lte gt gte min max'.split(' ').map((name) => `${receiver(less)}._${name}(${more})`),
    `${receiver(more)}._show()`,
  ],
});

/** `n` is the suffix of a literal. */
const arithmetic = (n) => [
  ...['plus', 'minus', 'minusTo', 'times'].map((name) => `(7${n})._${name}(2${n})`),
  ...['negate', 'abs', 'signum'].map((name) => `(-7${n})._${name}()`),
];

const divisions = (n) => ({
  'Whole division': ['div', 'mod', 'divMod', 'quot', 'rem', 'quotRem'].map((name) => `(-7${n})._${name}(2${n})`),
  'Whole division that returns a Maybe': ['Div', 'Mod', 'DivMod', 'Quot', 'Rem', 'QuotRem'].map(
    (name, i) => `(-7${n})._safe${name}(${i % 3 === 1 ? 0 : 2}${n})`,
  ),
  'Whole division, with the divisor first': [
    ...['div', 'mod', 'divMod', 'quot', 'rem', 'quotRem'],
    ...['safeDiv', 'safeMod', 'safeDivMod', 'safeQuot', 'safeRem', 'safeQuotRem'],
  ].map((name) => `(2${n})._${name}To(-7${n})`),
});

const counting = (native, n) => ({
  Ranges: [
    `[...(1${n})._enumFromTo(4${n})]`,
    `[...(0${n})._enumFromThenTo(7${n}, 25${n})]`,
    `[...(1${n})._enumFrom().take(3)]`,
    `[...(10${n})._enumFromThen(8${n}).take(3)]`,
  ],
  Counting: [
    [`(1${n})._succ()`, 'Adds 1.'],
    [`(1${n})._pred()`, 'Subtracts 1.'],
    [`(1${n})._safeSucc()`, 'Returns `Just` the value plus 1.'],
    [`(1${n})._safePred()`, 'Returns `Just` the value minus 1.'],
    [`(2${n})._fromEnum()`, 'Returns the whole part of the value, as a BigInt.'],
    [`${native}._toEnum(2n)`, `Returns the ${native} for a position, which is a BigInt.`],
    [`${native}._safeToEnum(2n)`, `Returns \`Just\` the ${native} for a position, or \`Nothing\` if there is none.`],
  ],
});

export const EXAMPLES = {
  Array: {
    'Mapping and filtering': [
      ['[1, 2]._map((n) => n * 10)', 'Calls a function on each element, and returns an array of the results.'],
      ['[1, 2]._chain((n) => [n, -n])', 'Maps each element to an array, and flattens the result, as `flatMap` does.'],
      ['[[1], [2, 3]]._join()', 'Flattens an array of arrays by one level.'],
      '[1, 2, 3]._filter((n) => n > 1)',
      '[1, null, 3]._filterMap(fromNullable)',
      "[1, 2]._replace('x')",
      ['[1, 2, 3]._extend((rest) => rest.length)', 'Like `map`, but the function gets the array from each element on.'],
      ['[1, 2]._duplicate()', 'Replaces each element with the array from that element on.'],
    ],
    Finding: [
      "['a', 'b']._at(1)",
      "['a', 'b']._safeAt(2)",
      '[[1], [2]]._elem([2])',
      '[3, 1, 2]._minimum()',
      '[3, 1, 2]._maximum()',
      "['pear', 'fig']._minimumOn((name) => name.length)",
      "['pear', 'fig']._maximumOn((name) => name.length)",
      ["['a', 'b']._size()", 'Returns the length, as a BigInt.'],
      ["['a', 'b']._safeSize()", 'Returns `Just` the length, as a BigInt.'],
    ],
    Sorting: ['[10, 9, 1]._sort()', "['fig', 'plum', 'pear']._sortOn(descending((s) => s.length), (s) => s)"],
    'Grouping and splitting': [
      '[1, 2, 3]._groupOn((n) => n % 2)',
      '[1, 2, 3]._partition((n) => n > 1)',
      "[Left('no'), Right(1)]._partitionEithers()",
      '[1, 2, 3]._chunksOf(2)',
      "[1, 2, 3]._zip(['a', 'b'])",
    ],
    'Duplicates and sets': [
      '[{ a: 1 }, { a: 1 }]._unique()',
      '[1, -1, 2]._uniqueOn(Math.abs)',
      '[1, 2, 1]._difference([2])',
      '[1, 2, 1]._intersection([1])',
    ],
    Totals: [
      '[1, 2, 3]._sum(0)',
      "['pear', 'fig']._sumOn((name) => name.length, 0)",
      '[2n, 3n]._product(1n)',
      '[1, 2, 3]._foldl((total) => (n) => total * 10 + n, 0)',
      '[1, 2, 3]._foldr((n) => (total) => total * 10 + n, 0)',
      "[1, 2]._foldMap(String, (n) => '<' + n + '>')",
    ],
    'Steps that can fail or wait': [
      '[2, 5]._traverse(MaybeTR, (n) => (10)._safeDiv(n))',
      '[Just(1), Nothing]._sequence(MaybeTR)',
    ],
    'Every combination': [
      '[1, 4]._ap([Math.sqrt, (n) => -n])',
      '[Math.sqrt, Math.sign]._apTo([1, 4])',
      "[1, 2]._keep(['a', 'b'])",
      "[1, 2]._discard(['a', 'b'])",
    ],
    'Joining and making arrays': [
      '[1]._append([2])',
      '[1]._appendTo([2])',
      ['[1]._alt([2])', 'For arrays, this is the same as `append`.'],
      ['[1]._altTo([2])', 'For arrays, this is the same as `appendTo`.'],
      ['[1, 2]._toArray()', 'Returns a copy of the array.'],
      ['Array._pure(1)', 'Returns an array of one element.'],
      ['Array._empty()', 'Returns an empty array.'],
      ['Array._zero()', 'For arrays, this is the same as `empty`.'],
      'Array._chainRec((n) => (n < 3 ? [Right(n), Left(n + 1)] : []), 1)',
    ],
    ...comparing('[1, 2]', '[1, 10]'),
  },
  Number: {
    ...divisions(''),
    Rounding: [
      '(2.5)._round()',
      ...['floor', 'ceiling', 'truncate', 'properFraction'].map((name) => `(-2.5)._${name}()`),
    ],
    ...counting('Number', ''),
    Arithmetic: [
      ...arithmetic(''),
      '(7)._dividedBy(2)',
      '(7)._safeDividedBy(0)',
      '(2)._dividing(7)',
      '(2)._safeDividing(7)',
      '(4)._recip()',
      '(0)._safeRecip()',
    ],
    Converting: [
      '(0.75)._toRational()',
      'Number._fromRational(Rational(3n)(4n))',
      'Number._safeFromRational(Rational(3n)(4n))',
      '(7)._toBigInt()',
      'Number._fromBigInt(7n)',
    ],
    'Powers and logarithms': [
      '(2)._antilog(3)',
      '(2)._antilogTo(3)',
      '(9)._sqrt()',
      '(0)._exp()',
      '(1)._log()',
      '(2)._logBase(4)',
      '(4)._logBaseTo(2)',
    ],
    Trigonometry: [
      ...['sin', 'cos', 'tan', 'asin', 'atan', 'sinh', 'cosh', 'tanh', 'asinh', 'atanh'].map(
        (name) => `(0)._${name}()`,
      ),
      '(1)._acos()',
      '(1)._acosh()',
    ],
    Constants: ['Number._pi()', 'Number._minBound()', 'Number._maxBound()'],
    ...comparing('1', '2'),
  },
  String: {
    Joining: ["'sand'._append('wich')", "'sand'._appendTo('quick')", ['String._empty()', 'Returns the empty string.']],
    ...comparing("'fig'", "'pear'"),
  },
  BigInt: {
    ...divisions('n'),
    ...counting('BigInt', 'n'),
    Arithmetic: arithmetic('n'),
    Converting: [
      ['(7n)._toRational()', 'Converts the value to a fraction.'],
      ['(7n)._toBigInt()', 'Returns the value itself.'],
      ['BigInt._fromBigInt(7n)', 'Returns the argument.'],
    ],
    ...comparing('1n', '2n'),
  },
  Boolean: {
    Counting: [
      'false._succ()',
      'true._safeSucc()',
      'true._pred()',
      'true._safePred()',
      'true._fromEnum()',
      'Boolean._toEnum(0n)',
      'Boolean._safeToEnum(2n)',
      'Boolean._minBound()',
      'Boolean._maxBound()',
    ],
    Ranges: [
      ['[...false._enumFrom()]', 'Returns a lazy range from the receiver up to `true`.'],
      ['[...true._enumFromThen(false)]', 'Returns a lazy range that starts with the receiver, and then the argument.'],
      ['[...false._enumFromTo(true)]', 'Returns a lazy range from the receiver up to and including a limit.'],
      ['[...true._enumFromThenTo(false, false)]', 'Returns a lazy range from its first two values and a limit.'],
    ],
    ...comparing('false', 'true'),
  },
  Function: {
    Composing: [
      'Math.abs._compose(Math.sqrt)(-9)',
      'Math.sqrt._composeTo(Math.abs)(-9)',
      ['Math.abs._map(Math.sqrt)(-9)', 'For functions, this is the same as `compose`.'],
      "Math.sqrt._promap(Number, String)('9')",
      ["Math.abs._replace('x')(-9)", 'Returns a function that runs the receiver, and then returns the given value.'],
      'Function._id()(1)',
      ["Function._pure('x')(1)", 'Returns a function that always returns the given value.'],
    ],
    'Passing one input to several functions': [
      ['Math.abs._chain((size) => (x) => x / size)(-9)', 'Returns `(x) => argument(receiver(x))(x)`.'],
      ['Math.abs._ap((x) => (size) => x / size)(-9)', 'Returns `(x) => argument(x)(receiver(x))`.'],
      ['((x) => (size) => x / size)._apTo(Math.abs)(-9)', 'Returns `(x) => receiver(x)(argument(x))`.'],
      ['((x) => (y) => x * y)._join()(3)', 'Returns `(x) => receiver(x)(x)`.'],
      ['Math.abs._keep(Math.sign)(-9)', 'Returns a function that runs both, and keeps the result of the argument.'],
      ['Math.abs._discard(Math.sign)(-9)', 'Returns a function that runs both, and keeps the result of the receiver.'],
      [
        'Function._chainRec((n) => (limit) => (n < limit ? Left(n * 2) : Right(n)), 1)(100)',
        'Returns a function that loops without using up the stack. Each step gets the input too, and returns `Left` to go on or `Right` to stop.',
      ],
    ],
  },
};

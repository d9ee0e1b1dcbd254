// Each installed method, and the line that it replaces. An entry is the method's arguments, the line, and the receiver
// if that is not `a`. The lines give `undefined` for Nothing, an array for a Pair, and a generator for a range.

const mapValues = (table, f) => Object.fromEntries(Object.entries(table).map(([name, entry]) => f(name, entry)));

const capitalized = (name) => name[0].toUpperCase() + name.slice(1);
const swapped = (line) => line.replace(/\b[ab]\b/g, (name) => (name === 'a' ? 'b' : 'a'));

const withFlipped = (table) => ({
  ...table,
  ...mapValues(table, (name, [args, line]) => [`${name}To`, [args, swapped(line)]]),
});

const withSafe = (table, fails) => ({
  ...table,
  ...mapValues(table, (name, [args, line]) => [`safe${capitalized(name)}`, [args, `${fails} ? undefined : ${line}`]]),
});

const SCALAR = {
  equals: ['b', 'a === b'],
  notEquals: ['b', 'a !== b'],
  compare: ['b', 'a < b ? -1 : a > b ? 1 : 0'],
  lt: ['b', 'a < b'],
  lte: ['b', 'a <= b'],
  gt: ['b', 'a > b'],
  gte: ['b', 'a >= b'],
  min: ['b', 'a <= b ? a : b'],
  max: ['b', 'a > b ? a : b'],
  show: ['', 'String(a)'],
};

const ARITHMETIC = {
  plus: ['b', 'a + b'],
  ...withFlipped({ minus: ['b', 'a - b'] }),
  times: ['b', 'a * b'],
  negate: ['', '-a'],
};

const divisions = (quot, div, mod) =>
  withFlipped(
    withSafe(
      {
        quot: ['b', quot],
        rem: ['b', 'a % b'],
        div: ['b', div],
        mod: ['b', mod],
        quotRem: ['b', `[${quot}, a % b]`],
        divMod: ['b', `[${div}, ${mod}]`],
      },
      '!b',
    ),
  );

const steps = (one) => ({
  ...withSafe({ succ: ['', `a + ${one}`], pred: ['', `a - ${one}`] }, 'false'),
  enumFrom: ['', `count(a, ${one}, Infinity)`],
  enumFromThen: [`a + ${one}`, `count(a, ${one}, Infinity)`],
  enumFromTo: ['a + b', `count(a, ${one}, a + b)`],
  enumFromThenTo: [`a + ${one}, a + b`, `count(a, ${one}, a + b)`],
});

const MATH = 'abs exp log sqrt sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh'.split(' ');

const ORDER = 'order(a, b)';

export const LINES = {
  Array: {
    equals: ['b', 'a.length === b.length && a.every((x, i) => x === b[i])'],
    notEquals: ['b', 'a.length !== b.length || a.some((x, i) => x !== b[i])'],
    compare: ['b', `Math.sign(${ORDER})`],
    lt: ['b', `${ORDER} < 0`],
    lte: ['b', `${ORDER} <= 0`],
    gt: ['b', `${ORDER} > 0`],
    gte: ['b', `${ORDER} >= 0`],
    min: ['b', `${ORDER} <= 0 ? a : b`],
    max: ['b', `${ORDER} > 0 ? a : b`],
    show: ['', '`[${a.join(", ")}]`'],
    filter: ['isEven', 'a.filter(isEven)'],
    filterMap: ['(x) => (isEven(x) ? Just(x / 2) : Nothing)', 'a.filter(isEven).map((x) => x / 2)'],
    toArray: ['', '[...a]'],
    foldl: ['(sum) => (x) => sum + x, 0', 'a.reduce((sum, x) => sum + x, 0)'],
    foldr: ['(x) => (sum) => sum + x, 0', 'a.reduceRight((sum, x) => sum + x, 0)'],
    foldMap: ['String, String', 'a.map(String).join("")'],
    map: ['f', 'a.map(f)'],
    replace: ['b', 'a.map(() => b)'],
    ...withFlipped({ alt: ['b', '[...a, ...b]'], append: ['b', '[...a, ...b]'] }),
    zero: ['', '[]'],
    empty: ['', '[]'],
    pure: ['b', '[b]'],
    ap: ['[f, g]', '[f, g].flatMap((each) => a.map(each))'],
    apTo: ['a', '[f, g].flatMap((each) => a.map(each))', '[f, g]'],
    keep: ['b', 'a.flatMap(() => b)'],
    discard: ['b', 'a.flatMap((x) => b.map(() => x))'],
    chain: ['(x) => [x, x]', 'a.flatMap((x) => [x, x])'],
    join: ['', '[a, b].flat()', '[a, b]'],
    chainRec: ['(n) => [n < 8 ? Left(n + 1) : Right(n)], 0', 'descend(0)'],
    extend: ['(rest) => rest.length', 'a.map((_, i) => a.slice(i).length)'],
    duplicate: ['', 'a.map((_, i) => a.slice(i))'],
    traverse: ['MaybeTR, (x) => Just(f(x))', 'allPresent(a.map(f))'],
    sequence: ['MaybeTR', 'allPresent([a, b].map((x) => x))', '[Just(a), Just(b)]'],
    at: ['i & 7', 'a.at(i & 7)'],
    safeAt: ['i & 15', 'a.at(i & 15)'],
    size: ['', 'BigInt(a.length)'],
    safeSize: ['', 'BigInt(a.length)'],
    elem: ['b[7]', 'a.includes(b[7])'],
    sum: ['0', 'a.reduce((sum, x) => sum + x, 0)'],
    sumOn: ['f, 0', 'a.reduce((sum, x) => sum + f(x), 0)'],
    product: ['1', 'a.reduce((product, x) => product * x, 1)'],
    minimum: ['', 'Math.min(...a)'],
    maximum: ['', 'Math.max(...a)'],
    minimumOn: ['g', 'a.reduce((best, x) => (g(x) < g(best) ? x : best))'],
    maximumOn: ['g', 'a.reduce((best, x) => (g(x) > g(best) ? x : best))'],
    sort: ['', '[...a].sort((x, y) => x - y)'],
    sortOn: ['g', '[...a].sort((x, y) => g(x) - g(y))'],
    groupOn: ['isEven', '[...groupBy(a, isEven)]'],
    unique: ['', '[...new Set(a)]'],
    uniqueOn: ['isEven', 'uniqueBy(a, isEven)'],
    difference: ['b', 'a.filter((x) => !b.includes(x))'],
    intersection: ['b', 'a.filter((x) => b.includes(x))'],
    partition: ['isEven', '[a.filter(isEven), a.filter((x) => !isEven(x))]'],
    partitionEithers: ['', 'sides([{ error: a }, { value: b }])', '[Left(a), Right(b)]'],
    zip: ['b', 'a.map((x, i) => [x, b[i]])'],
    chunksOf: ['3', 'Array.from({ length: Math.ceil(a.length / 3) }, (_, i) => a.slice(i * 3, i * 3 + 3))'],
  },
  Function: {
    map: ['b', '(x) => b(a(x))'],
    replace: ['i', '(x) => (a(x), i)'],
    ap: ['add', '(x) => add(x)(a(x))'],
    apTo: ['a', '(x) => add(x)(a(x))', 'add'],
    keep: ['b', '(x) => (a(x), b(x))'],
    discard: ['b', '(x) => (b(x), a(x))'],
    chain: ['add', '(x) => add(a(x))(x)'],
    join: ['', '(x) => add(x)(x)', 'add'],
    chainRec: [
      '(n) => (x) => (n < x ? Left(n + 1) : Right(n)), 0',
      '(x) => { let n = 0; while (n < x) n++; return n; }',
    ],
    promap: ['f, g', '(x) => g(a(f(x)))'],
    pure: ['i', '() => i'],
    ...withFlipped({ compose: ['b', '(x) => b(a(x))'] }),
    id: ['', '(x) => x'],
  },
  String: {
    ...SCALAR,
    show: ['', 'JSON.stringify(a)'],
    ...withFlipped({ append: ['b', 'a + b'] }),
    empty: ['', '""'],
  },
  Number: {
    ...SCALAR,
    ...ARITHMETIC,
    ...steps('1'),
    ...divisions('Math.trunc(a / b)', 'Math.floor(a / b)', '((a % b) + b) % b'),
    ...Object.fromEntries(MATH.map((name) => [name, ['', `Math.${name}(a)`]])),
    ...withSafe({ toEnum: ['n', 'Number(n)'] }, '!Number.isFinite(Number(n))'),
    ...withSafe({ recip: ['', '1 / a'], dividing: ['b', 'b / a'] }, '!a'),
    ...withSafe({ dividedBy: ['b', 'a / b'] }, '!b'),
    ...withSafe({ fromRational: ['ratio', 'Number(ratio.num) / Number(ratio.den)'] }, '!ratio.den'),
    ...withFlipped({ antilog: ['b', 'a ** b'], logBase: ['b', 'Math.log(b) / Math.log(a)'] }),
    minBound: ['', '-Infinity'],
    maxBound: ['', 'Infinity'],
    pi: ['', 'Math.PI'],
    signum: ['', 'Math.sign(a)'],
    fromEnum: ['', 'BigInt(Math.trunc(a))'],
    fromBigInt: ['n', 'Number(n)'],
    toBigInt: ['', 'BigInt(i)', 'i'],
    toRational: ['', 'lowestTerms(BigInt(a * 4), 4n)'],
    properFraction: ['', '[BigInt(Math.trunc(a)), a % 1]'],
    truncate: ['', 'BigInt(Math.trunc(a))'],
    round: ['', 'BigInt(Math.round(a))'],
    ceiling: ['', 'BigInt(Math.ceil(a))'],
    floor: ['', 'BigInt(Math.floor(a))'],
  },
  BigInt: {
    ...SCALAR,
    ...ARITHMETIC,
    ...steps('1n'),
    ...divisions('a / b', 'a / b - ((a % b) * b < 0n ? 1n : 0n)', '((a % b) + b) % b'),
    ...withSafe({ toEnum: ['n', 'n'] }, 'false'),
    show: ['', '`${a}n`'],
    abs: ['', 'a < 0n ? -a : a'],
    signum: ['', 'a < 0n ? -1n : a > 0n ? 1n : 0n'],
    fromEnum: ['', 'a'],
    fromBigInt: ['n', 'n'],
    toBigInt: ['', 'a'],
    toRational: ['', '[a, 1n]'],
  },
  Boolean: {
    ...SCALAR,
    minBound: ['', 'false'],
    maxBound: ['', 'true'],
    ...withSafe({ toEnum: ['n', 'n === 1n'] }, 'n > 1n'),
    fromEnum: ['', 'a ? 1n : 0n'],
    succ: ['', 'true', 'false'],
    safeSucc: ['', 'a ? undefined : true'],
    pred: ['', 'false', 'true'],
    safePred: ['', 'a ? false : undefined'],
    enumFrom: ['', 'a ? [true] : [false, true]'],
    enumFromThen: ['!a', '[a, !a]'],
    enumFromTo: ['true', 'a ? [true] : [false, true]'],
    enumFromThenTo: ['!a, !a', '[a, !a]'],
  },
};

/** What the lines call, where no one expression does the work. */
export const HELPERS = {
  order(a, b) {
    for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
    return a.length - b.length;
  },
  *count(first, step, last) {
    for (let x = first; x <= last; x += step) yield x;
  },
  descend: (n) => (n < 8 ? [n + 1].flatMap(HELPERS.descend) : [n]),
  allPresent: (xs) => (xs.includes(undefined) ? undefined : xs),
  groupBy(xs, keyOf) {
    const groups = new Map();
    for (const x of xs) {
      const key = keyOf(x);
      if (groups.has(key)) groups.get(key).push(x);
      else groups.set(key, [x]);
    }
    return groups;
  },
  uniqueBy(xs, keyOf) {
    const seen = new Set();
    return xs.filter((x) => !seen.has(keyOf(x)) && seen.add(keyOf(x)));
  },
  sides: (results) => [
    results.filter((each) => 'error' in each).map((each) => each.error),
    results.filter((each) => 'value' in each).map((each) => each.value),
  ],
  lowestTerms(num, den) {
    let [x, y] = [num, den];
    while (y) [x, y] = [y, x % y];
    return [num / x, den / x];
  },
};

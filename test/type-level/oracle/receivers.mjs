// What the oracle calls each method on, and with which arguments. All of it is TypeScript source.

export const DECLARATIONS = `
import 'es-typeclasses/auto';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { ZipArray } from 'es-typeclasses/zip-array';

enum Level { Low, High }
class Plain { own = 1; }
class Stack extends Array<number> { own = 1; }
class Cache extends Map<string, number> { own = 1; }
class Tags extends Set<number> { own = 1; }
class Day extends Date { own = 1; }
class Job extends Promise<number> { own = 1; }
class Box { own = 1; }
interface Box extends P.Functor, P.Pointed, P.Semigroup {}
P.Functor(Box)({ map: () => new Box() });
P.Pointed(Box)({ pure: () => new Box() });
P.Semigroup(Box)({ append: () => new Box() });
const Light = P.derive(P.Type('Light', [{ Red: {} }, { Green: {} }]), P.Eq, P.Ord, P.Enum, P.Bounded);
const CellTR = P.derive(P.Type('Cell', [{ Cell: { held: P.Field.element } }]), P.Functor, P.Foldable, P.Traversable);

/** Gives a value a stated type, which no assignment narrows. */
const as = <T,>(value: T): T => value;
`;

export const RECEIVERS = [
  // The natives
  '3',
  'as<3>(3)',
  'as<1 | 2>(2)',
  'Level.High',
  'as<Level>(Level.High)',
  '3n',
  'as<3n>(3n)',
  "'ab'",
  "as<'a' | 'b'>('a')",
  'as<true>(true)',
  'as<false>(false)',
  '[1, 2]',
  "([1, 'a'] as const)",
  '[[1], [2]]',
  '[(n: number) => `${n}`]',
  '[P.Just(1)]',
  '[Promise.resolve(1)]',
  "([P.Just(1), P.Just('a')] as const)",
  "[P.Right(1), P.Left('a')]",
  // Functions
  '(() => 1)',
  '((a: number) => a)',
  '((a: number, b: number) => b)',
  '((a: number, b?: number) => b)',
  '((...all: number[]) => all.length)',
  '((a: number) => (b: number) => a + b)',
  '((a: number, b: number) => (c: number) => b)',
  'as<Function>(() => 1)',
  'P.Just',
  // Classes and representatives
  'Array',
  'Function',
  'String',
  'Number',
  'BigInt',
  'Boolean',
  'Promise',
  'Map',
  'Set',
  'Date',
  'Object',
  'Plain',
  'Stack',
  'Cache',
  'Tags',
  'Job',
  'Box',
  'P.MaybeTR',
  'P.EitherTR',
  'Light',
  // The built-in types, and a user's
  'P.Just(1)',
  "P.Just(as<'a'>('a'))",
  'P.Just(P.Just(1))',
  'P.Right(1)',
  "P.Left('a')",
  'P.Valid(1)',
  "P.Invalid(['a'])",
  "P.Pair('a')([1])",
  'P.LT',
  'P.Int53(3)',
  'P.Ratio(1)(2)',
  'P.Rational(1n)(2n)',
  'F.enumFromTo(1, 2)',
  'ZipArray([1])',
  'Light.Red',
  'CellTR.Cell(1)',
  'new Box()',
  // Other built-ins, and their subclasses
  "({ a: 1, b: 'b' })",
  '({ a: P.Just(1) })',
  "new Map([['a', 1]])",
  'new Set([1])',
  'new Date(0)',
  'Promise.resolve(1)',
  'as<ReadonlyMap<string, number>>(new Map())',
  'new Stack(1, 2)',
  "new Cache([['a', 1]])",
  'new Tags([1])',
  'new Day(0)',
  'new Job((resolve) => resolve(1))',
  // Empty and any
  '[]',
  'as<never[]>([])',
  '({})',
  'P.Nothing',
  'as<any[]>([])',
  'as<any[]>([P.Just(1)])',
  'P.Just<any>(P.Just(1))',
  'as<any>([1])',
  // Unions
  'as<number[] | Promise<number>>([1])',
  'as<number[] | Promise<number>>(Promise.resolve(1))',
  'as<number[] | P.Maybe<number>>([1])',
  'as<P.Maybe<number> | P.Either<string, number>>(P.Right(1))',
  "as<Set<number> | Map<string, number>>(new Cache([['a', 1]]))",
  'as<{ a: number } | number[]>({ a: 1 })',
  "as<string | string[]>('a')",
  'as<1 | 2n>(1)',
  'as<number[] | ((a: number) => number)>((a) => a)',
];

const SHOWN = '(x: unknown) => String(typeof x)';
const ITSELF = '(x) => x';
const TESTS = ['() => true', '() => false'];
const EFFECTS = ['P.MaybeTR', 'P.EitherTR', 'Array', 'Promise', 'Function'];
const TO_EFFECTS = [
  ['P.MaybeTR', 'P.Just'],
  ['P.MaybeTR', '() => P.Nothing'],
  ['P.MaybeTR', '(): any => P.Just(1)'],
  ['P.MaybeTR', ITSELF],
  ['P.EitherTR', "(): any => P.Left('a')"],
  ['Array', "() => JSON.parse('[1]')"],
  ['Promise', 'async (x) => x'],
  ['Function', '(x) => (n: number) => x'],
];
const KEYS = [ITSELF, SHOWN];
const step = (wrapped) => `(n: number) => ${wrapped}, 1`;

/** The arguments to try, by method. `$` is the receiver again. */
const ARGUMENTS = {
  'map extend contramap mapLeft': [SHOWN, ITSELF, 'async () => 1', '(): any => 1'],
  'replace pure': ["'a'", 'Promise.resolve(1)'],
  chain: [
    '() => $',
    "() => ['a']",
    "() => P.Just('a')",
    '() => P.Left(true)',
    "async () => 'a'",
    "() => () => 'a'",
    '(): any => $',
  ],
  ap: ['$', `[${SHOWN}]`, `P.Just(${SHOWN})`, `P.Right(${SHOWN})`, `Promise.resolve(${SHOWN})`, `() => ${SHOWN}`],
  'apTo keep discard append appendTo alt altTo': [
    '$',
    '[2]',
    "['b']",
    "P.Just('b')",
    '() => 2',
    "new Set(['b'])",
    "new Map([[1, 'b']])",
  ],
  'compose composeTo': ['$', SHOWN, '(n: number) => n'],
  'promap bimap': [`(n: number) => n, ${SHOWN}`, `${SHOWN}, ${SHOWN}`],
  'filter partition': TESTS,
  filterMap: ["() => P.Just('a')", '() => P.Nothing', '(): any => P.Just(1)'],
  'foldl foldr': ["() => () => 'a', 'b'"],
  foldMap: [
    `String, ${SHOWN}`,
    `String, ${ITSELF}`,
    'Array, (x) => [x]',
    'Set, () => new Tags([1])',
    'Map, () => new Cache()',
    "String, (): any => 'a'",
    "P.MaybeTR, () => P.Just('a')",
  ],
  sequence: EFFECTS,
  traverse: TO_EFFECTS.map((both) => both.join(', ')),
  chainRec: [
    "[P.Right('a')]",
    "P.Just(P.Right('a'))",
    "P.Right(P.Right('a'))",
    "() => P.Right('a')",
    "Promise.resolve(P.Right('a'))",
  ].map(step),
  'at safeAt toEnum safeToEnum fromBigInt': ['0n'],
  'fromRational safeFromRational': ['P.Rational(7n)(1n)'],
  enumFromThenTo: ['$, $'],
  'sortOn minimumOn maximumOn groupOn uniqueOn': KEYS,
  'sum product': ['0', 'as<1>(1)', 'Level.High'],
  sumOn: ['() => 1, 0', '() => Level.High, Level.High'],
  chunksOf: ['1'],
};

export function argumentsOf({ name, arity }) {
  const listed = Object.entries(ARGUMENTS).find(([names]) => names.split(' ').includes(name));
  return listed?.[1] ?? [arity ? '$' : ''];
}

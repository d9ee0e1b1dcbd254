// What a program may do with two copies of the package. `A` makes a value or a type, and `B` uses it.

const described = (A, fields) => A.Type('T', [{ T: fields }]);
const reopened = (B, value, ...types) => JSON.parse(JSON.stringify(value), B.reviver(...types));
const nested = (A, depth) => Array.from({ length: depth }).reduce((inner) => A.Just(inner), A.Nothing);

/** Each row has the exports that both copies must have, the use, and `String` of what it gives. */
export const USES = {
  equals: ['', (A, B) => B.equals([A.Nothing, A.Left(A.LT)], [B.Nothing, B.Left(B.LT)]), 'true'],
  'equals, against a method': ['', (A, B) => A.Pair(1)(A.Just(2))[B._equals_](B.Pair(1)(B.Just(3))), 'false'],
  'equals, at depth': ['', (A, B) => B.equals(nested(A, 2e4), nested(B, 2e4)), 'true'],
  compare: ['', (A, B) => B.show(B.compare([A.Nothing, A.Just(1)], [B.Nothing, B.Just(2)])), 'LT'],
  show: ['', (A, B) => B.show(B.Just([A.Right(A.Pair(1n)(A.GT))])), 'Just([Right(Pair(1n)(GT))])'],
  match: ['', (A, B) => B.match(A.Just(1), { Just: (x) => x, Nothing: () => 0 }), '1'],
  append: ['', (A, B) => B.show(B.append(A.Just('a'), B.Just('b'))), 'Just("ab")'],
  chain: ['', (A, B) => B.show(B.chain(B.Right(1), A.Left)), 'Left(1)'],
  plus: ['', (A, B) => B.show(B.plus(B.Rational(1n)(2n), A.Rational(1n)(3n))), 'Ratio(5n)(6n)'],
  sequence: ['', (A, B) => B.show(B.sequence([A.Just(1), B.Just(2)], B.MaybeTR)), 'Just([1, 2])'],
  "sequence, into the other's type": [
    '',
    (A, B) => B.show(B.sequence([A.Just(1), B.Just(2)], A.MaybeTR)),
    'Just([1, 2])',
  ],
  JSON: ['', (A, B) => B.show(reopened(B, B.Pair(1n)(A.Just(NaN)))), 'Pair(1n)(Just(NaN))'],
  "JSON, of the other's type": ['', (A, B, T = described(A, ['a'])) => reopened(B, T.T(1n), T).a, '1'],
  "derive, for the other's type": [
    '',
    (A, B, T = B.derive(described(A, ['a']), B.Eq, B.Ord, B.Show)) =>
      B.show([B.equals(T.T(1), T.T(1)), B.lt(T.T(1), T.T(2)), T.T(1)]),
    '[true, true, T(1)]',
  ],
  "derive, with the other's classes": [
    'Field',
    (A, B, T = B.derive(B.Type('T', [{ X: [] }, { Y: [] }]), A.Eq, A.Enum)) =>
      B.equals(B.succ(T.X), T.Y) && A.StrongEnum.has(T),
    'true',
  ],
  "derive, of a plain Bounded with the other's class": [
    'Field',
    (A, B) => A.StrongBounded.has(B.derive(described(B, ['a']), A.Bounded)),
    'false',
  ],
  "an instance of the other's class": [
    '',
    (A, B, T = A.Semigroup(described(B, ['a']))({ append: (other) => other })) => B.append(T.T(1), T.T(2)).a,
    '2',
  ],
  "a class under the other's class": [
    '',
    (A, B) => B.Typeclass('C', { superclasses: [A.Eq], methods: { c: { takes: 0 } } }).superclasses,
    'Eq',
  ],
  'described fields': [
    'Field',
    (A, B, T = B.derive(described(A, { a: [A.Field.element], b: A.Field.lazy(Number) }), B.Functor)) =>
      reopened(
        B,
        B.map(
          T.T([1])(() => 2),
          String,
        ),
        T,
      ).a,
    '1',
  ],
  'optional fields': [
    'construct',
    (A, B, T = described(A, { a: A.Field.optional(A.Field.of(A.MaybeTR, Date)) })) =>
      reopened(B, B.update(B.construct(T.T, {}), { a: B.Just(new Date(5)) }), T).a.value.getTime(),
    '5',
  ],
  "a codec, of the other's guard": [
    'Field',
    (A, B) =>
      !B.codec ||
      B.codec(described(A, { a: A.Field.where((n) => n > 0, 'positive') }))
        .fromPlain({ a: 0 })
        .isInvalid(),
    'true',
  ],
  "a codec, of the other's type": [
    'codec',
    (A, B, { fromPlain, toPlain } = B.codec(described(A, { a: [Date], b: A.Field.default(BigInt, () => 1n) }))) =>
      JSON.stringify(toPlain(fromPlain({ a: ['1970-01-01'] }).value)),
    '{"a":["1970-01-01T00:00:00.000Z"],"b":"1"}',
  ],
  "a codec, of a field of the other's codec": [
    'codec',
    (A, B, inner = A.codec(A.Type('Two', [{ X: {} }, { Y: {} }]), { tag: 'kind' })) =>
      B.codec(described(B, { a: inner }))
        .fromPlain({ a: { kind: 'X' } })
        .isValid(),
    'true',
  ],
  "a field, of the other's codec": [
    'codec',
    (A, B, T = described(B, { a: A.codec([Date]) })) => reopened(A, T.T(['1970-01-01']), T).a[0].getTime(),
    '0',
  ],
};

/** What only the new code does, as `B`. */
export const NEW_USES = {
  "the other's codec writes its own form": [
    'codec',
    (A, B, T = A.Type('T', [{ X: { n: BigInt } }, { Y: {} }]), outer = B.codec({ a: A.codec([T], { tag: 'kind' }) })) =>
      JSON.stringify(outer.toPlain(outer.fromPlain({ a: [{ kind: 'X', n: 1 }] }).value)),
    '{"a":[{"kind":"X","n":"1"}]}',
  ],
  unique: ['', (A, B) => B.unique([A.Just(1), B.Just(1), A.Just(2)]).length, '2'],
};

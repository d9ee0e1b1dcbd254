// The laws named at the top of each class's file, for each of its instances.
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { ZipArray } from 'es-typeclasses/zip-array';
import fc from 'fast-check';
import { shimmedTest, snapshot, test } from './support/index.mjs';
import { CLASSES } from './support/listing.mjs';
import { SUBJECTS } from './support/subjects.mjs';

const { abs, alt, ap, append, at, chain, compare, compose, equals, lte, map, minus, negate, plus, pure, times } = F;

const isPlainFunction = (x) => typeof x === 'function' && !x[P._constructor_];

/** Functions are compared at sample inputs, and Enumerations by their elements. */
function observe(x) {
  if (isPlainFunction(x)) return ['', 'a'].map((input) => observe(x(input)));
  if (x?.constructor.name === 'Enumeration') return [...x];
  return x === 0 ? 0 : x;
}

const alike = (a, b) => snapshot(observe(a)) === snapshot(observe(b));
const near = (a, b) => Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(b));
const associative = (op) => (a, b, c) => alike(op(op(a, b), c), op(a, op(b, c)));
const identity = (op, unit) => (a) => alike(op(unit(a), a), a) && alike(op(a, unit(a)), a);
const id = (x) => x;

const word = fc.string({ maxLength: 2 });
const fnTo = (result) => fc.func(result).map((f) => (x) => f(x));
const fn = fnTo(word);
const zeroOf = (a) => F.fromBigInt(a, 0n);
const isZero = (a) => equals(a, zeroOf(a));
const attempt = (action) => {
  try {
    return P.Just(action());
  } catch (error) {
    if (error instanceof RangeError) return P.Nothing;
    throw error;
  }
};

const SCOPE = { ...P, ZipArray };
delete SCOPE.default;
delete SCOPE['module.exports'];
const evaluate = (source) => new Function(...Object.keys(SCOPE), `return ${source}`)(...Object.values(SCOPE));

/** For each class, its laws by name: the sources of the values, then the property. */
const lawsFor = ({ name, representative: T, values: v, exact: x = v, holding }) => ({
  Eq: () => ({
    reflexivity: [v, (a) => equals(a, a)],
    symmetry: [v, v, (a, b) => equals(a, b) === equals(b, a) && F.notEquals(a, b) !== equals(a, b)],
    transitivity: [v, v, v, (a, b, c) => !(equals(a, b) && equals(b, c)) || equals(a, c)],
    soundness: [v, v, (a, b) => equals(a, b) === alike(a, b)],
  }),
  Ord: () => ({
    totality: [v, v, (a, b) => lte(a, b) || lte(b, a)],
    antisymmetry: [v, v, (a, b) => (lte(a, b) && lte(b, a)) === equals(a, b)],
    transitivity: [v, v, v, (a, b, c) => !(lte(a, b) && lte(b, c)) || lte(a, c)],
    derived: [v, v, (a, b) => F.lt(a, b) === F.gt(b, a) && F.gte(a, b) !== F.lt(a, b) && lte(F.min(a, b), F.max(a, b))],
  }),
  Show: () => ({ 'round trip': [v, (a) => alike(evaluate(F.show(a)), a)] }),
  // NaN sorts after Infinity, which is Number's greatest bound.
  Bounded: () => ({ bounds: [v, (a) => Number.isNaN(a) || (lte(F.minBound(T), a) && lte(a, F.maxBound(T)))] }),
  Enum: () => ({
    'round trip': [x, (a) => F.fromEnum(F.toEnum(a, F.fromEnum(a))) === F.fromEnum(a)],
    inverse: [x, (a) => F.safeSucc(a).maybe(true)((next) => alike(F.pred(next), a))],
    'safe twins': [
      x,
      (a) =>
        alike(
          F.safeSucc(a),
          attempt(() => F.succ(a)),
        ) &&
        alike(
          F.safePred(a),
          attempt(() => F.pred(a)),
        ),
    ],
    'ranges start at their receiver': [x, (a) => alike(at(F.enumFrom(a), 0), a)],
  }),
  Semigroup: () => ({
    associativity: [v, v, v, associative(append)],
    flipped: [v, v, (a, b) => alike(F.appendTo(a, b), append(b, a))],
  }),
  Monoid: () => ({ identity: [v, identity(append, () => F.empty(T))] }),
  Semigroupoid: () => ({ associativity: [v, v, v, associative(compose)] }),
  Category: () => ({ identity: [v, identity(compose, () => F.id(T))] }),
  Functor: () => ({
    identity: [v, (a) => alike(map(a, id), a)],
    composition: [
      v,
      fn,
      fn,
      (a, f, g) =>
        alike(
          map(a, (e) => g(f(e))),
          map(map(a, f), g),
        ),
    ],
  }),
  Pointed: () => ({ naturality: [word, fn, (e, f) => alike(map(pure(T, e), f), pure(T, f(e)))] }),
  Apply: () => ({
    composition: [
      v,
      holding(fn),
      holding(fn),
      (a, fs, gs) =>
        alike(
          ap(ap(a, fs), gs),
          ap(
            a,
            ap(
              fs,
              map(gs, (g) => (f) => (e) => g(f(e))),
            ),
          ),
        ),
    ],
  }),
  Applicative: () => ({
    identity: [v, (a) => alike(ap(a, pure(T, id)), a)],
    homomorphism: [word, fn, (e, f) => alike(ap(pure(T, e), pure(T, f)), pure(T, f(e)))],
    interchange: [
      word,
      holding(fn),
      (e, fs) =>
        alike(
          ap(pure(T, e), fs),
          ap(
            fs,
            pure(T, (f) => f(e)),
          ),
        ),
    ],
  }),
  Chain: () => ({
    associativity: [
      v,
      fnTo(v),
      fnTo(v),
      (m, f, g) =>
        alike(
          chain(chain(m, f), g),
          chain(m, (e) => chain(f(e), g)),
        ),
    ],
  }),
  Monad: () => ({
    'left identity': [word, fnTo(v), (e, f) => alike(chain(pure(T, e), f), f(e))],
    'right identity': [
      v,
      (m) =>
        alike(
          chain(m, (e) => pure(T, e)),
          m,
        ),
    ],
    'ap agrees': [
      v,
      holding(fn),
      (m, fs) =>
        alike(
          ap(m, fs),
          chain(fs, (f) => map(m, f)),
        ),
    ],
  }),
  Alt: () => ({
    associativity: [v, v, v, associative(alt)],
    distributivity: [v, v, fn, (a, b, f) => alike(map(alt(a, b), f), alt(map(a, f), map(b, f)))],
  }),
  Plus: () => ({
    identity: [v, identity(alt, () => F.zero(T))],
    annihilation: [fn, (f) => alike(map(F.zero(T), f), F.zero(T))],
  }),
  Foldable: () => ({
    agreement: [
      v,
      (a) =>
        [
          F.foldl(a, (z) => (e) => `${z}<${e}>`, ''),
          F.foldr(a, (e) => (z) => `<${e}>${z}`, ''),
          F.foldMap(a, String, (e) => `<${e}>`),
        ].every(
          (folded) =>
            folded ===
            F.toArray(a)
              .map((e) => `<${e}>`)
              .join(''),
        ),
    ],
  }),
  Traversable: () => {
    const toMaybe = fnTo(fc.oneof(fc.constant(P.Nothing), word.map(P.Just), word.map(P.Just)));
    const Composed = {
      of: (e) => P.Just([e]),
      map: (f, c) => map(c, (inner) => map(inner, f)),
      ap: (fs, c) =>
        ap(
          c,
          map(fs, (f) => (inner) => ap(inner, f)),
        ),
    };
    return {
      identity: [v, (a) => alike(F.traverse(a, P.MaybeTR, P.Just), P.Just(a))],
      naturality: [
        v,
        toMaybe,
        (a, f) =>
          alike(
            F.toArray(F.traverse(a, P.MaybeTR, f)),
            F.traverse(a, Array, (e) => F.toArray(f(e))),
          ),
      ],
      composition: [
        v,
        toMaybe,
        fnTo(fc.array(word, { maxLength: 2 })),
        (a, f, g) =>
          alike(
            F.traverse(a, Composed, (e) => map(f(e), g)),
            map(F.traverse(a, P.MaybeTR, f), (inner) => F.traverse(inner, Array, g)),
          ),
      ],
    };
  },
  Indexed: () => ({
    range: [
      v,
      fc.bigInt(-1n, 7n),
      (a, i) => alike(F.safeAt(a, i), i >= 0n && i < F.size(a) ? P.Just([...a][i]) : P.Nothing),
    ],
  }),
  Num: () => ({
    'plus associates': [x, x, x, associative(plus)],
    'times associates': [x, x, x, associative(times)],
    identities: [x, (a) => identity(plus, zeroOf)(a) && identity(times, () => F.fromBigInt(a, 1n))(a)],
    'plus commutes, and negate inverts it': [
      x,
      x,
      (a, b) => alike(plus(a, b), plus(b, a)) && alike(minus(a, b), plus(a, negate(b))) && isZero(plus(a, negate(a))),
    ],
    distributivity: [x, x, x, (a, b, c) => alike(times(a, plus(b, c)), plus(times(a, b), times(a, c)))],
    sign: [v, (a) => alike(times(abs(a), F.signum(a)), a)],
  }),
  Real: () => ({ order: [v, v, (a, b) => compare(F.toRational(a), F.toRational(b)) === compare(a, b)] }),
  Integral: () => ({
    division: [
      v,
      v.filter(Boolean),
      (a, b) => F.quot(a, b) * b + F.rem(a, b) === a && F.div(a, b) * b + F.mod(a, b) === a,
    ],
    remainder: [
      v,
      v.filter(Boolean),
      (a, b) =>
        F.rem(a, b) * a >= 0n && F.mod(a, b) * b >= 0n && abs(F.rem(a, b)) < abs(b) && abs(F.mod(a, b)) < abs(b),
    ],
  }),
  Fractional: () => {
    const close = name === 'Number' ? near : alike;
    const divisor = x.filter((a) => !isZero(a));
    return {
      inverse: [divisor, (a) => close(times(a, F.recip(a)), F.fromBigInt(a, 1n))],
      division: [x, divisor, (a, b) => close(F.dividedBy(a, b), times(a, F.recip(b)))],
      'round trip': [v, (a) => alike(F.fromRational(a, F.toRational(a)), a)],
    };
  },
  RealFrac: () => ({
    split: [
      x,
      (a) => {
        const { fst, snd } = F.properFraction(a);
        return (
          alike(plus(F.fromBigInt(a, fst), snd), a) &&
          F.lt(abs(snd), F.fromBigInt(a, 1n)) &&
          lte(zeroOf(a), times(a, snd))
        );
      },
    ],
    rounding: [
      x,
      (a) =>
        [F.truncate(a), F.round(a)].every((n) => F.floor(a) <= n && n <= F.ceiling(a)) &&
        F.ceiling(a) - F.floor(a) <= 1n,
    ],
  }),
  Floating: () => {
    const unit = fc.double({ min: 0.01, max: 0.99, noNaN: true });
    const pairs = [['exp', 'log'], ...['sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh'].map((each) => [each, `a${each}`])];
    return {
      exponent: [x, x, (a, b) => near(F.exp(a + b), F.exp(a) * F.exp(b))],
      inverses: [
        unit,
        (a) => pairs.every(([there, back]) => near(F[back](F[there](a)), a)) && near(F.logBase(3, F.antilog(3, a)), a),
      ],
    };
  },
});

test('every class has laws', (t) => t.deepEqual(Object.keys(lawsFor({})), Object.keys(CLASSES)));

for (const subject of SUBJECTS) {
  // A shown Enumeration can call installed methods.
  shimmedTest(`${subject.name} keeps the laws of its classes`, (t) => {
    for (const className of subject.classes.split(' ')) {
      for (const [law, parts] of Object.entries(lawsFor(subject)[className]())) {
        const details = fc.check(fc.property(...parts), { seed: 2026, numRuns: 100 });
        t.equal(fc.defaultReportMessage(details), undefined, `${className}: ${law}`);
      }
    }
  });
}

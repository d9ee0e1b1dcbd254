// Each type that has instances, with a source of random values. `holding` makes containers of any element.
import * as P from 'es-typeclasses/prelude';
import { ZipArray, ZipArrayTR } from 'es-typeclasses/zip-array';
import fc from 'fast-check';
import { NATIVES, TYPES } from './listing.mjs';

const small = fc.integer({ min: -3, max: 3 });
const text = fc.string({ maxLength: 2, unit: fc.constantFrom('a', 'b', '"', '\uffff', '\u{10000}') });
const bigint = fc.oneof(small.map(BigInt), fc.bigInt());
const list = (element) => fc.array(element, { maxLength: 3 });

const container = (representative, holding) => ({ representative, holding, values: holding(text) });

const SOURCES = {
  Array: container(Array, list),
  Function: container(Function, (element) => fc.func(element).map((f) => (x) => f(x))),
  String: { representative: String, values: text },
  // Eighths are exact, so the ring laws hold for them.
  Number: {
    representative: Number,
    values: fc.oneof(small, fc.double()),
    exact: fc.integer({ min: -99, max: 99 }).map((n) => n / 8),
  },
  BigInt: { representative: BigInt, values: bigint },
  Boolean: { representative: Boolean, values: fc.boolean() },
  Maybe: container(P.MaybeTR, (element) => fc.oneof(fc.constant(P.Nothing), element.map(P.Just), element.map(P.Just))),
  Either: container(P.EitherTR, (element) => fc.oneof(text.map(P.Left), element.map(P.Right), element.map(P.Right))),
  Validation: container(P.ValidationTR, (element) =>
    fc.oneof(list(text).map(P.Invalid), element.map(P.Valid), element.map(P.Valid)),
  ),
  Int53: { representative: P.Int53TR, values: fc.oneof(small, fc.maxSafeInteger()).map(P.Int53) },
  Pair: container(P.PairTR, (element) => fc.tuple(text, element).map(([a, b]) => P.Pair(a)(b))),
  Ordering: { representative: P.OrderingTR, values: fc.constantFrom(P.LT, P.EQ, P.GT) },
  Ratio: {
    representative: P.RatioTR,
    values: fc.tuple(bigint, bigint.filter(Boolean)).map(([n, d]) => P.Rational(n)(d)),
  },
  Enumeration: {
    representative: P.EnumerationTR,
    values: fc.tuple(small, small).map(([a, b]) => P.FromTo(BigInt(a))(BigInt(b))([(n) => n * 2n])),
  },
  ZipArray: container(ZipArrayTR, (element) => list(element).map(ZipArray)),
};

export const SUBJECTS = Object.entries({ ...NATIVES, ...TYPES }).map(([name, classes]) => ({
  name,
  classes,
  ...SOURCES[name],
}));

export const sampleOf = ({ values }) => fc.sample(values, { seed: 1, numRuns: 1 })[0];

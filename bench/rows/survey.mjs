// The rest of /pure on arrays, records and Maps, and `encode` and `decode`, each beside the peers that have the job.
import { inc, require, xs } from './shared.mjs';

const entriesFrom = (list) => list.map((x, i) => [`k${i}`, x]);

const INPUTS = {
  'an array of 100': () => xs.slice(0, 100),
  'a record of 10': () => Object.fromEntries(entriesFrom(xs.slice(0, 10))),
  'a Map of 100': () => new Map(entriesFrom(xs.slice(0, 100))),
  '100 records': () => xs.slice(0, 100).map((x, id) => ({ id, name: `n${x}`, at: new Date(x), tags: new Set([x]) })),
};

const [ARRAY, RECORD, MAP, RECORDS] = Object.keys(INPUTS);

const fp = (name) => require(`fp-ts/${name}`);

const LIBRARIES = {
  ours: () => ({ ...require('es-typeclasses/prelude'), ...require('es-typeclasses/pure') }),
  lodash: () => require('lodash'),
  Ramda: () => require('ramda'),
  'fp-ts': () => ({ A: fp('Array'), R: fp('Record'), M: fp('Map'), O: fp('Option'), N: fp('number'), S: fp('string') }),
  'fast-equals': () => require('fast-equals'),
  devalue: () => import('devalue'),
};

const sizeOf = (result) => (typeof result === 'object' ? (result.length ?? result.size ?? result.k1 ?? 0) : +result);

/** Each job takes its library, and gives a function of two equal inputs. */
function row(work, input, jobs) {
  const contestant = (name) => async () => {
    const job = jobs[name](await LIBRARIES[name]());
    const [a, b, kept] = [INPUTS[input](), INPUTS[input](), {}];
    return () => {
      kept.result = job(a, b);
      return sizeOf(kept.result);
    };
  };
  const { ours, ...peers } = Object.fromEntries(Object.keys(jobs).map((name) => [name, contestant(name)]));
  return { name: `\`${work}\`, ${input}`, ours, peers };
}

const isEven = (x) => x % 2 === 0;
const add = (total, x) => total + x;
const twice = (x) => [x, x];
const halving = (just, nothing) => (x) => (isEven(x) ? just(x / 2) : nothing);
const after = (first, next) => (a) => next(first(a));

const filtering = (L) => (a) => L.filter(a, isEven);
const reducing = (L) => (a) => L.reduce(a, add, 0);
const mapping = (L) => (a) => L.map(a, inc);
const filterMapping =
  (L, f = halving(L.Just, L.Nothing)) =>
  (a) =>
    L.filterMap(a, f);
const traversing = (L) => (a) => L.traverse(a, L.MaybeTR, L.Just).value;
const valueOf = ({ value }) => value;

const equalsRow = (input) =>
  row('equals', input, { ours: (L) => L.equals, 'fast-equals': (L) => L.circularDeepEqual, lodash: (L) => L.isEqual });

export const SURVEY = [
  row('filter', ARRAY, { ours: filtering, lodash: filtering, Ramda: (L) => L.filter(isEven) }),
  row('filterMap', ARRAY, { ours: filterMapping, 'fp-ts': ({ A, O }) => A.filterMap(halving(O.some, O.none)) }),
  row('chain', ARRAY, { ours: (L) => (a) => L.chain(a, twice), 'fp-ts': ({ A }) => A.chain(twice) }),
  row('ap', ARRAY, { ours: (L) => (a) => L.ap(a, [inc, inc]), Ramda: (L) => (a) => L.ap([inc, inc], a) }),
  row('append', ARRAY, { ours: (L) => L.append, Ramda: (L) => L.concat }),
  row('reduce', ARRAY, { ours: reducing, lodash: reducing }),
  row('product', ARRAY, { ours: (L) => (a) => L.product(a, 1), Ramda: (L) => L.product }),
  row('maximum', ARRAY, { ours: (L) => (a) => L.maximum(a).value, lodash: (L) => L.max }),
  row('sort', ARRAY, { ours: (L) => L.sort, lodash: (L) => (a) => L.sortBy(a), Ramda: (L) => L.sort((a, b) => a - b) }),
  row('lt', ARRAY, { ours: (L) => L.lt, 'fp-ts': ({ A, N }) => fp('Ord').lt(A.getOrd(N.Ord)) }),
  row('show', ARRAY, { ours: (L) => (a) => L.show(a).length, Ramda: (L) => (a) => L.toString(a).length }),
  equalsRow(ARRAY),
  row('map', RECORD, { ours: mapping, lodash: (L) => (a) => L.mapValues(a, inc), Ramda: (L) => L.map(inc) }),
  row('filter', RECORD, { ours: filtering, lodash: (L) => (a) => L.pickBy(a, isEven), Ramda: (L) => L.filter(isEven) }),
  row('filterMap', RECORD, { ours: filterMapping, 'fp-ts': ({ R, O }) => R.filterMap(halving(O.some, O.none)) }),
  row('reduce', RECORD, { ours: reducing, lodash: reducing }),
  row('toArray', RECORD, { ours: (L) => L.toArray, lodash: (L) => L.values, Ramda: (L) => (a) => L.values(a) }),
  row('traverse', RECORD, {
    ours: traversing,
    'fp-ts': ({ R, O }) => after(R.traverse(O.Applicative)(O.some), valueOf),
  }),
  equalsRow(RECORD),
  row('map', MAP, { ours: mapping, 'fp-ts': ({ M }) => M.map(inc) }),
  row('filter', MAP, { ours: filtering, 'fp-ts': ({ M }) => M.filter(isEven) }),
  row('reduce', MAP, { ours: reducing, 'fp-ts': ({ M, S }) => M.reduce(S.Ord)(0, add) }),
  row('append', MAP, {
    ours: (L) => L.append,
    'fp-ts': ({ M, S }) => M.getMonoid(S.Eq, fp('Semigroup').first()).concat,
  }),
  equalsRow(MAP),
  row('encode', RECORDS, {
    ours: (L) => (a) => Boolean(JSON.stringify(L.encode(a))),
    devalue: (L) => (a) => Boolean(L.stringify(a)),
  }),
  row('decode', RECORDS, {
    ours:
      (L, text = JSON.stringify(L.encode(INPUTS[RECORDS]()))) =>
      () =>
        L.decode(JSON.parse(text)),
    devalue:
      (L, text = L.stringify(INPUTS[RECORDS]())) =>
      () =>
        L.parse(text),
  }),
];

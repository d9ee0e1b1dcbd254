// The list functions, against their twins in Remeda, es-toolkit and lodash.
import { numbers, require, xs } from './shared.mjs';

const sales = (count) =>
  numbers(count).map((x, i) => ({ region: `region ${x % 20}`, day: i % 7, item: `item ${x % 97}`, cents: x }));

const visits = () => numbers(10_000).map((x, i) => ({ customer: `customer ${(i * 7) % 3000}`, cents: x }));

const distinct = (step) => xs.map((_, i) => i * step);

const checksumOf = (result) => (Array.isArray(result) ? result : Object.values(result)).length;

/** `ours` and each twin take their library and the input. `checksum` takes a result. */
function row(name, target, makeInput, ours, twins, checksum = checksumOf) {
  const contestant = (path, work) => () => {
    const [library, input] = [require(path), makeInput()];
    return () => checksum(work(library, input));
  };
  const peers = Object.entries(twins).map(([peer, work]) => [peer, contestant(peer.toLowerCase(), work)]);
  return { name, target, ours: contestant('es-typeclasses/pure', ours), peers: Object.fromEntries(peers) };
}

const inAll = (work) => ({ Remeda: work, 'es-toolkit': work, lodash: work });

const region = (sale) => sale.region;
const customer = (visit) => visit.customer;
const regionAndDay = (sale) => [sale.region, sale.day];
const asJson = (sale) => JSON.stringify(regionAndDay(sale));
const lastDigits = (x) => x % 100;
const isEven = (x) => x % 2 === 0;
const plain = () => xs;
const two = () => [distinct(2), distinct(3)];

function eithers() {
  const { Left, Right } = require('es-typeclasses/prelude');
  return xs.map((x) => (isEven(x) ? Left : Right)(x));
}

const valuesOfSides = ({ partition }, all) =>
  partition(all, (each) => each[Symbol.toStringTag] === 'Left').map((side) => side.map(({ value }) => value));

const firstLength = ([first]) => first.length;
const found = (result) => result.value ?? result;

export const LISTS = [
  row(
    '`groupOn` a text, 10,000 records in 20 groups',
    1.1,
    () => sales(10_000),
    (F, all) => F.groupOn(all, region),
    inAll((L, all) => L.groupBy(all, region)),
  ),
  row(
    '`groupOn` a text, 10,000 records in 3,000 groups',
    1.3,
    visits,
    (F, all) => F.groupOn(all, customer),
    inAll((L, all) => L.groupBy(all, customer)),
    (result) => (Array.isArray(result) ? result[0][1] : result['customer 0']).length,
  ),
  row(
    '`uniqueOn` a text, 10,000 records with 3,000 keys',
    1.3,
    visits,
    (F, all) => F.uniqueOn(all, customer),
    inAll((L, all) => (L.uniqueBy ?? L.uniqBy)(all, customer)),
  ),
  row(
    '`groupOn` an array of two, against its JSON',
    0.7,
    () => sales(10_000),
    (F, all) => F.groupOn(all, regionAndDay),
    inAll((L, all) => L.groupBy(all, asJson)),
  ),
  row(
    '`unique`, 1,000 records',
    0.02,
    () => sales(1000),
    (F, all) => F.unique(all),
    {
      Remeda: (L, all) => L.uniqueWith(all, L.isDeepEqual),
      'es-toolkit': (L, all) => L.uniqWith(all, L.isEqual),
      lodash: (L, all) => L.uniqWith(all, L.isEqual),
    },
  ),
  row(
    '`unique`, 1,000 numbers',
    1.3,
    plain,
    (F, all) => F.unique(all),
    inAll((L, all) => (L.unique ?? L.uniq)(all)),
  ),
  row(
    '`uniqueOn`, 1,000 numbers',
    1.3,
    plain,
    (F, all) => F.uniqueOn(all, lastDigits),
    inAll((L, all) => (L.uniqueBy ?? L.uniqBy)(all, lastDigits)),
  ),
  ...['difference', 'intersection', 'zip'].map((name) => {
    const work = (L, [a, b]) => L[name](a, b);
    return row(`\`${name}\`, 1,000 numbers`, 1.5, two, work, inAll(work));
  }),
  row(
    '`partition`, 1,000 numbers',
    1.5,
    plain,
    (F, all) => F.partition(all, isEven),
    inAll((L, all) => L.partition(all, isEven)),
    firstLength,
  ),
  row(
    '`partitionEithers`, 1,000',
    1.5,
    eithers,
    (F, all) => F.partitionEithers(all),
    inAll(valuesOfSides),
    firstLength,
  ),
  row(
    '`chunksOf` 10, 1,000 numbers',
    1.5,
    plain,
    (F, all) => F.chunksOf(all, 10),
    inAll((L, all) => L.chunk(all, 10)),
  ),
  ...[
    ['minimumOn', 'minBy', 'asc'],
    ['maximumOn', 'maxBy', 'desc'],
  ].map(([name, twin, order]) =>
    row(
      `\`${name}\`, 1,000 numbers`,
      2,
      plain,
      (F, all) => F[name](all, lastDigits),
      inAll((L, all) => (L[twin] ? L[twin](all, lastDigits) : L.firstBy(all, [lastDigits, order]))),
      found,
    ),
  ),
];

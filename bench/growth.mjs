// Runs one operation at one size. Prints its best time, and the bytes that it allocates.
import { isDeepStrictEqual } from 'node:util';
import 'es-typeclasses/auto';
import * as combinators from 'es-typeclasses/parser';
import * as P from 'es-typeclasses/prelude';
import { jsonParser } from '../test/support/json-grammar.mjs';
import { allocatedBy, used } from './heap.mjs';
import { plainOrder, READERS } from './rows/codec.mjs';
import { jsonText } from './rows/parsing.mjs';
import { numbers } from './rows/shared.mjs';

const [name, size, contestant] = [process.argv[2], Number(process.argv[3]), process.argv[4]];
const xs = name === 'enumeration' ? [] : numbers(size);

const functions = () => xs.map((k) => (x) => x + k);
const singletons = () => xs.map((x) => [x]);

function family() {
  const root = { kids: [] };
  root.kids = xs.map((i) => ({ parent: root, i }));
  return [root];
}

/** Members that share one `meta`, in an order that depends on `step`, a prime. */
function members(step) {
  const meta = { tags: ['a'] };
  return new Set(xs.map((_, i) => ({ meta, id: (i * step) % size })));
}

function sameIds(a, b) {
  const byId = new Map([...b].map((member) => [member.id, member]));
  return [...a].every(({ id, meta }) => byId.get(id).meta.tags[0] === meta.tags[0]);
}

/** Records that differ only so many levels down. Each stands twice. */
const recordsAt = (depth) =>
  xs.map((_, i) => Array.from({ length: depth }).reduce((inner) => ({ kind: 'box', inner }), { id: i >> 1, tag: 'a' }));

const uniqueOf = (all) => ({ ours: () => all[P._unique_](), plain: () => new Set(all.map((x) => JSON.stringify(x))) });

const readingOf = (order, [ours, peer] = [READERS.ours(), READERS.Valibot()]) => ({
  ours: () => ours(order),
  plain: () => peer(order),
});

function pushEach(f) {
  const all = [];
  for (const x of xs) for (const y of f(x)) all.push(y);
  return all;
}

/** Each makes its input, and gives the work done by the package and by hand. */
const OPERATIONS = {
  ap(fns = functions()) {
    return { ours: () => fns.ap(1), plain: () => fns.map((f) => f(1)) };
  },
  map(f = (x) => x + 1) {
    return { ours: () => xs[P._map_](f), plain: () => xs.map(f) };
  },
  chain(f = (x) => [x, x]) {
    return { ours: () => xs[P._chain_](f), plain: () => pushEach(f) };
  },
  equals(a = singletons(), b = singletons()) {
    return { ours: () => a[P._equals_](b), plain: () => a.every((x, i) => x[0] === b[i][0]) };
  },
  traverse() {
    return { ours: () => xs[P._traverse_](P.MaybeTR)(P.Just), plain: () => xs.map(P.Just).map(({ value }) => value) };
  },
  foldMap(f = (x) => [x]) {
    return { ours: () => xs[P._foldMap_](Array)(f), plain: () => pushEach(f) };
  },
  Validation(f = (x) => P.Invalid([x])) {
    return { ours: () => xs[P._traverse_](P.ValidationTR, f), plain: () => pushEach((x) => f(x).errors) };
  },
  cyclic(a = family(), b = family()) {
    return { ours: () => a[P._equals_](b), plain: () => isDeepStrictEqual(a, b) };
  },
  shuffled(a = members(7919), b = members(104_729)) {
    return { ours: () => [a][P._equals_]([b]), plain: () => sameIds(a, b) };
  },
  flat: (all = recordsAt(0)) => uniqueOf(all),
  deep: (all = recordsAt(6)) => uniqueOf(all),
  deeper: (all = recordsAt(80)) => uniqueOf(all),
  prefixes(all = xs.map((_, i) => BigInt(i) << 64n)) {
    return { ours: () => all[P._unique_](), plain: () => new Set(all.map(String)) };
  },
  keyedPrefixes(all = xs.map((_, i) => ({ prefix: BigInt(i) << 64n }))) {
    return { ours: () => all[P._unique_](), plain: () => new Set(all.map(({ prefix }) => String(prefix))) };
  },
  order: () => readingOf(plainOrder(size)),
  wrong: () => readingOf({ ...plainOrder(0), lines: xs.map((x) => ({ sku: x, qty: 1, cents: x })) }),
  parse(text = jsonText(size), json = jsonParser(combinators)) {
    return { ours: () => combinators.parse(json, text), plain: () => JSON.parse(text) };
  },
};

function timeOf(work) {
  globalThis.gc();
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The live heap at the last element of an Enumeration. */
function heldWhileIterating() {
  for (const n of 1n[P._enumFromTo_](BigInt(size))) {
    if (n < size) continue;
    globalThis.gc();
    return used();
  }
}

if (name === 'enumeration') {
  console.log(JSON.stringify({ bytes: heldWhileIterating() }));
} else {
  const work = OPERATIONS[name]()[contestant];
  console.log(
    JSON.stringify({ time: Math.min(...Array.from({ length: 9 }, () => timeOf(work))), bytes: allocatedBy(work) }),
  );
}

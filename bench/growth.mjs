// Runs one operation at one size. Prints its best time, and the bytes that it allocates.
import { GCProfiler, getHeapStatistics } from 'node:v8';
import 'es-typeclasses/auto';
import * as P from 'es-typeclasses/prelude';
import { numbers } from './rows.mjs';

const [name, size] = [process.argv[2], Number(process.argv[3])];
const xs = name === 'enumeration' ? [] : numbers(size);
const used = () => getHeapStatistics().used_heap_size;

const OPERATIONS = {
  ap:
    (fns = xs.map((k) => (x) => x + k)) =>
    () =>
      fns.ap(1),
  map: () => () => xs[P._map_]((x) => x + 1),
  chain: () => () => xs[P._chain_]((x) => [x, x]),
  equals:
    (a = xs.map((x) => [x]), b = xs.map((x) => [x])) =>
    () =>
      a[P._equals_](b),
  traverse: () => () => xs[P._traverse_](P.MaybeTR)(P.Just),
  foldMap: () => () => xs[P._foldMap_](Array)((x) => [x]),
};

/** What the heap gained, with what each collection took away added back. */
function allocatedBy(work) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = used();
  work();
  const gained = used() - before;
  const freedBy = ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  return profiler.stop().statistics.reduce((sum, collection) => sum + freedBy(collection), gained);
}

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
  const work = OPERATIONS[name]();
  console.log(
    JSON.stringify({ time: Math.min(...Array.from({ length: 9 }, () => timeOf(work))), bytes: allocatedBy(work) }),
  );
}

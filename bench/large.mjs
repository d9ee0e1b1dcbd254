// Drops the duplicates of one large list, once. Prints the time, and how far the peak resident size grew.
import { unique } from 'es-typeclasses/pure';
import { numbers } from './rows/shared.mjs';

const [name, contestant] = process.argv.slice(2);

/** One element in five is a copy of an earlier one. */
const listOf = (length, make) => Array.from({ length }, (_, i) => make(i % 5 === 4 ? i - 3 : i));

const noise = numbers(2048);

const LISTS = {
  records: () =>
    listOf(500_000, (id) => ({
      id,
      name: ['user', id].join(' '),
      region: ['region', id % 20].join(' '),
      cents: noise[id % 2048],
      rate: id / 7,
      isActive: id % 2 === 0,
      note: null,
      day: id % 365,
    })),
  arrays: () => listOf(3000, (id) => Array.from({ length: 1536 }, (_, i) => (noise[i] + id) / 1000)),
  buffers: () => listOf(10, (id) => Buffer.alloc(1e6).map((_, i) => noise[i % 2048] + id)),
};

const CONTESTANTS = {
  ours: (list) => unique(list).length,
  plain: (list) => new Set(list.map((element) => JSON.stringify(element))).size,
};

const list = LISTS[name]();
globalThis.gc();
const [before, start] = [process.memoryUsage.rss(), performance.now()];
const checksum = CONTESTANTS[contestant](list);
const time = performance.now() - start;
console.log(JSON.stringify({ time, bytes: process.resourceUsage().maxRSS * 1024 - before, checksum }));

// Writes 200,000 rows, or a large JSON value. Prints the time of the first run, and the bytes that a second allocates.
import { allocatedBy } from './heap.mjs';
import { JSON_WRITERS, oursOn, ZOD_CASES, zodOn } from './rows/alternatives.mjs';

const [label, contestant] = process.argv.slice(2);

function writerOfRows({ kind, count }, length = 200_000) {
  return contestant === 'ours' ? oursOn('`toPlain`', kind, 'with', count, length) : zodOn(kind, count, length);
}

const rows = ZOD_CASES.find((each) => each.label === label);
const write = rows ? writerOfRows(rows) : JSON_WRITERS[contestant](11);

globalThis.gc();
const start = performance.now();
const plain = write();
const time = performance.now() - start;
console.log(JSON.stringify({ time, bytes: allocatedBy(write), checksum: JSON.stringify(plain).length }));

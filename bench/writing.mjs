// Writes values that make about 10 MB of JSON, once. Prints the time, and how far the resident size grew.
import { JSON_WRITERS, oursOn, ZOD_CASES, zodOn } from './rows/alternatives.mjs';

const [label, contestant] = process.argv.slice(2);

function writerOfRows({ kind, count }, length = 200_000) {
  return contestant === 'ours' ? oursOn('`toPlain`', kind, 'with', count, length) : zodOn(kind, count, length);
}

const rows = ZOD_CASES.find((each) => each.label === label);
const write = rows ? writerOfRows(rows) : JSON_WRITERS[contestant](11);

globalThis.gc();
const [before, start] = [process.memoryUsage.rss(), performance.now()];
const plain = write();
const [time, bytes] = [performance.now() - start, process.memoryUsage.rss() - before];
console.log(JSON.stringify({ time, bytes, checksum: JSON.stringify(plain).length }));

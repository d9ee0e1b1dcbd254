// Times one contestant, alone in this process. Prints its median in nanoseconds, and its checksum.
import { do_not_optimize as keep, measure } from 'mitata';
import { crowd } from './crowd.mjs';
import { AGAINST_ZOD, ALTERNATIVES, BYSTANDERS, LAST_AGAINST_FIRST, ROWS, SURVEY } from './rows/index.mjs';

const [rowName, contestant, mode] = process.argv.slice(2);
const row = [...ROWS, ...SURVEY, ...BYSTANDERS, ...ALTERNATIVES, ...LAST_AGAINST_FIRST, ...AGAINST_ZOD].find(
  ({ name }) => name === rowName,
);

if (mode === 'crowded') await crowd(contestant);
const work = await (row.peers[contestant] ?? row.ours)();
const { p50 } = await measure(() => keep(work()), { min_cpu_time: 3e8 });
console.log(JSON.stringify({ time: p50, checksum: work() }));

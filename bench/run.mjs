// Prints the tables of docs/performance.md. Arguments keep only the rows whose name holds one of them.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { PEER_IMPORTS } from './budgets.mjs';
import { sizeOf } from './bundle.mjs';
import { CASES, DIRECTIONS, UNTAGGED_COUNTS } from './rows/alternatives.mjs';
import { AGAINST_ZOD, ALTERNATIVES, BYSTANDERS, LAST_AGAINST_FIRST, ROWS, SURVEY } from './rows/index.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 9);
const { bun, node } = process.versions;
const words = process.argv.slice(2);
const isWanted = (name) => !words.length || words.some((word) => name.includes(word));

const run = (...args) => JSON.parse(execFileSync(process.execPath, args, { cwd: new URL('.', import.meta.url) }));
const times = (ratio) => `${Number(ratio.toPrecision(ratio < 1 ? 2 : 3))}x`;
const line = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function table(...headings) {
  console.log();
  line(...headings);
  line(...headings.map(() => '---'));
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The contestants take turns. Gives the first one's time over each other's, in the median round. */
function race(commands, rounds = ROUNDS, measure = 'time') {
  const results = Array.from({ length: rounds }, () => commands.map((command) => run(...command)));
  if (new Set(results.flat().map(({ checksum }) => checksum)).size > 1)
    throw new Error(`${commands[0]}: answers differ`);
  // A shared machine changes speed from one minute to the next, so only times of one round are compared.
  return commands
    .slice(1)
    .map((_, i) => median(results.map(([first, ...others]) => first[measure] / others[i][measure])));
}

function raceRow({ name, peers }, mode, rounds) {
  const commands = ['ours', ...Object.keys(peers)].map((contestant) => ['contestant.mjs', name, contestant, mode]);
  const ratios = race(commands, rounds);
  const worst = Math.max(...ratios);
  return { peer: Object.keys(peers)[ratios.indexOf(worst)], measured: times(worst) };
}

/** The commands that run a job at ten times a size, and at that size. */
const tenfold = (name, size, contestant) =>
  [size * 10, size].map((n) => ['--expose-gc', 'growth.mjs', name, n, contestant]);

const timeGrowths = (name, size) =>
  ['ours', 'plain'].map((contestant) => times(...race(tenfold(name, size, contestant), 3)));

function memoryGrowth(name, size) {
  const [large, small] = tenfold(name, size, 'ours').map((command) => run(...command).bytes);
  return times(large / small);
}

console.log(`${bun ? `Bun ${bun}` : `Node ${node}`}, ${cpus().length} cores of ${cpus()[0].model}`);

table('Work', 'Fastest peer', 'Target', 'Measured', 'After many types');
for (const row of ROWS.filter(({ name }) => isWanted(name))) {
  const { peer, measured } = raceRow(row, 'alone');
  line(row.name, peer, row.target ? `${row.target}x` : '', measured, raceRow(row, 'crowded').measured);
}

// These tables are about bundles, Node's loader and V8's heap.
if (bun) process.exit();

if (isWanted('survey')) {
  table('Work', 'Fastest peer', 'Measured');
  for (const row of SURVEY) line(row.name, ...Object.values(raceRow(row, 'alone', Math.ceil(ROUNDS / 3))));
}

if (isWanted('methods')) {
  const runs = [1, 2, 3].map(() => run('every-method.mjs'));
  const methods = runs[0].map(({ label }, i) => ({
    label,
    ratio: median(runs.map((each) => each[i].ours / each[i].byHand)),
    extra: median(runs.map((each) => each[i].ours - each[i].byHand)),
  }));
  table('An installed method, against the line by hand', 'Measured', 'More for each call');
  const middle = (measure) => median(methods.map((each) => each[measure]));
  line(`the median of ${methods.length}`, times(middle('ratio')), `${Math.round(middle('extra'))} ns`);
  const slow = methods.filter(({ ratio, extra }) => ratio > 3 && extra > 20).toSorted((a, b) => b.ratio - a.ratio);
  for (const { label, ratio, extra } of slow) line(label, times(ratio), `${Math.round(extra)} ns`);
}

if (isWanted('choosing')) {
  table('Alternatives', ...Object.keys(DIRECTIONS));
  for (const { label } of CASES) {
    const rows = ALTERNATIVES.filter(({ name }) => name.endsWith(`, ${label}`));
    line(label, ...rows.map((row) => raceRow(row, 'alone').measured));
  }
}

if (isWanted('untagged')) {
  table('The last untagged record, against the first', ...Object.keys(DIRECTIONS));
  for (const count of UNTAGGED_COUNTS) {
    const rows = LAST_AGAINST_FIRST.filter(({ name }) => name.endsWith(` of ${count}`));
    line(`of ${count}`, ...rows.map((row) => raceRow(row, 'alone').measured));
  }
}

if (isWanted('writing')) {
  table("`toPlain` against Zod's `encode`", 'A large input, once', 'Its memory', 'A small input, many times');
  for (const row of AGAINST_ZOD) {
    const label = row.name.split(', ')[1];
    const commands = ['ours', 'Zod'].map((contestant) => ['--expose-gc', 'writing.mjs', label, contestant]);
    const large = ['time', 'bytes'].map((measure) => times(...race(commands, 5, measure)));
    line(label, ...large, raceRow(row, 'alone', 5).measured);
  }
}

if (isWanted('sizes')) {
  table("A peer's import", 'Size');
  for (const contents of PEER_IMPORTS) line(`\`${contents}\``, `${(await sizeOf(contents)).toLocaleString('en')} B`);
}

if (isWanted('loading')) {
  table('Loading in Node', 'Against', 'Target', 'Measured');
  const peer = 'array.prototype.flatmap/auto';
  for (const [path, target] of Object.entries({ '/ap/auto': 0.1, '/auto': 0.55 })) {
    const commands = [`es-typeclasses${path}`, peer].map((each) => ['load.cjs', each]);
    line(`\`${path}\``, `\`${peer}\``, times(target), times(...race(commands, ROUNDS * 4)));
  }
}

if (isWanted('bystanders')) {
  table('Bystander', 'After `/auto`, against before');
  for (const row of BYSTANDERS) line(row.name, raceRow(row, 'alone', ROUNDS * 4).measured);
}

if (isWanted('growth')) {
  const size = 1e5;
  table('1,000,000 elements against 100,000', 'Memory', 'Time', 'Time by hand');
  for (const name of ['ap', 'map', 'chain', 'equals', 'traverse', 'foldMap', 'Validation']) {
    line(`\`${name}\``, memoryGrowth(name, size), ...timeGrowths(name, size));
  }
  line('iterating an Enumeration', memoryGrowth('enumeration', size), '', '');
}

if (isWanted('large')) {
  table('`unique`, against a Set of their JSON', 'Target', 'Time', 'Memory');
  for (const [label, name] of [
    ['500,000 records of 8 fields', 'records'],
    ['3,000 arrays of 1,536 Numbers', 'arrays'],
    ['10 Buffers of 1 MB', 'buffers'],
  ]) {
    const commands = ['ours', 'plain'].map((contestant) => ['--expose-gc', 'large.mjs', name, contestant]);
    line(label, '1x', ...['time', 'bytes'].map((measure) => times(...race(commands, 5, measure))));
  }
}

if (isWanted('tenfold')) {
  table('Ten times the input', 'Memory', 'Time', 'Time of the peer', 'Peer');
  for (const [label, name, size, peer] of [
    ['`equals`, 100,000 kids that point to their parent, against 10,000', 'cyclic', 1e4, '`isDeepStrictEqual`'],
    ['`equals`, a Set of 100,000 shuffled members, against 10,000', 'shuffled', 1e4, 'a Map by id'],
    ['`unique`, 100,000 records that differ at the top, against 10,000', 'flat', 1e4, 'a Set of their JSON'],
    ['the same, differing six levels down', 'deep', 1e4, 'a Set of their JSON'],
    ['`unique`, 5,000 records that differ 80 levels down, against 500', 'deeper', 500, 'a Set of their JSON'],
    [
      '`unique`, 400,000 BigInts that differ only in their high bits, against 40,000',
      'prefixes',
      4e4,
      'a Set of their texts',
    ],
    ['the same, each inside a record', 'keyedPrefixes', 4e4, 'a Set of their texts'],
    ['`fromPlain`, an order of 100,000 lines, against 10,000', 'order', 1e4, 'Valibot'],
    ['the same with every line wrong, which ends at issue 1,000', 'wrong', 1e4, 'Valibot'],
    ['the same, 990 wrong lines against 99', 'wrong', 99, 'Valibot'],
    ['parsing 2.6 MB of JSON, against 260 KB', 'parse', 1960, '`JSON.parse`'],
  ]) {
    line(label, memoryGrowth(name, size), ...timeGrowths(name, size), peer);
  }
}

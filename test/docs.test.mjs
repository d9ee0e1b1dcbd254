import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { buildSync, transformSync } from 'esbuild';
import { PAGES, regenerated } from '../scripts/reference.mjs';
import { programsOf } from './support/doc-examples.mjs';
import { inNewProcess, ROOT, test } from './support/index.mjs';
import { installedProject } from './support/installed.mjs';
import { compile, RESOLUTIONS, TSC } from './support/types.mjs';

const require = createRequire(import.meta.url);
const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const DOCS = readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`);
const ALL = ['README.md', ...DOCS];

/** The examples in the source's doc comments, as the text of one more page. */
const COMMENTS = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => read(`src/${file}`).match(/^ *\* ```ts\n[^]*?```$/gm) ?? [])
  .map((block) => block.replace(/^ *\* ?/gm, ''));

const EXAMPLES = { ...Object.fromEntries(ALL.map((page) => [page, read(page)])), 'doc comments': COMMENTS.join('\n') };

const node = (args, options) => spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8', ...options });

test('every example in the docs runs, and gives its stated results', (t) => {
  t.ok(COMMENTS.length >= 12, `${COMMENTS.length} doc comments have one`);
  for (const [page, text] of Object.entries(EXAMPLES)) {
    for (const [index, { language, runnable, stated }] of programsOf(text).entries()) {
      const input = transformSync(runnable, { loader: language, target: 'esnext' }).code;
      const { stdout, stderr } = node(['--input-type=module'], { input });
      t.equal(stderr || stdout, `${stated}\n`, `${page}, program ${index + 1}`);
    }
  }
});

/** Runs in a process of its own. Gives `show` of each call. */
function resultsOf(calls) {
  require('es-typeclasses/ap/auto');
  const scope = { ...require('es-typeclasses/prelude'), ...require('es-typeclasses/keys/auto') };
  const { descending, show } = require('es-typeclasses/pure');
  return calls.map((call) =>
    show(new Function('descending', ...Object.keys(scope), `return ${call}`)(descending, ...Object.values(scope))),
  );
}

test('docs/natives.md has a call of each installed method, and each gives its stated result', (t) => {
  for (const section of read('docs/natives.md').split(/^## /m).slice(1)) {
    const [native] = section.split('\n');
    const items = [...section.matchAll(/^- \*\*`(\w+)`\*\*[^]*?`([^`]+)`\s+→\s+`([^`]+)`/gm)];
    const { prototype } = require(`es-typeclasses/${native.toLowerCase()}/polyfill`)();
    const keys = Object.getOwnPropertySymbols(prototype).map(({ description }) => `_${description.split('/')[1]}_`);
    const listed = items.filter(([, key, call]) => call.includes(`[${key}]`)).map(([, key]) => key);
    t.deepEqual(listed.toSorted(), keys.toSorted(), `the methods of ${native}`);
    t.deepEqual(
      inNewProcess(resultsOf, { args: [items.map(([, , call]) => call)] }),
      items.map(([, , , result]) => result),
    );
  }
});

test('every TypeScript example compiles', (t) => {
  const directory = join(installedProject().directory, 'docs');
  const programs = Object.values(EXAMPLES)
    .flatMap(programsOf)
    .filter(({ language }) => language === 'ts');
  mkdirSync(directory);
  for (const [index, { source }] of programs.entries()) writeFileSync(join(directory, `${index}.mts`), source);
  cpSync(join(ROOT, 'examples'), directory, { recursive: true, filter: (file) => !file.endsWith('.mjs') });
  const options = {
    ...RESOLUTIONS.nodenext,
    lib: ['esnext', 'dom'],
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
    paths: {
      'ts-pattern': [join(ROOT, 'node_modules/ts-pattern/dist/index.d.ts')],
      'big.js': [join(ROOT, 'node_modules/@types/big.js/index.d.ts')],
      bson: [join(ROOT, 'node_modules/bson/bson.d.ts')],
      'temporal-polyfill': [join(ROOT, 'node_modules/temporal-polyfill/index.d.ts')],
      immer: [join(ROOT, 'node_modules/immer/dist/immer.d.ts')],
    },
    noUncheckedIndexedAccess: true,
    exactOptionalPropertyTypes: true,
    verbatimModuleSyntax: true,
  };
  t.equal(compile(TSC, ['docs/*'], options), '');
});

test('the <script> example gives its stated result', (t) => {
  const [, path, inline, stated] = read('docs/entry-points.md').match(
    /src="node_modules\/(.*?)"[^]*?<script>([^]*?)\/\/ => (.*)/,
  );
  const context = createContext();
  runInContext(readFileSync(require.resolve(path), 'utf8'), context);
  t.equal(context.ESTypeclasses.pure.show(runInContext(inline, context)), stated);
});

/** One version of zlib packs a few bytes tighter than another, so a size may be off by 1%. */
function isCurrent(stated, made) {
  const [ours, theirs] = [stated, made].map((text) => text.split(/([\d,]+) B\b/));
  const countOf = (digits) => Number(digits.replaceAll(',', ''));
  const isAlike = (part, i) => (i % 2 ? Math.abs(countOf(part) / countOf(theirs[i]) - 1) < 0.01 : part === theirs[i]);
  return ours.length === theirs.length && ours.every(isAlike);
}

test('the reference tables and the sizes are what the code gives', async (t) => {
  for (const page of PAGES)
    t.ok(isCurrent(read(page), await regenerated(page)), `${page} is current: run npm run docs`);
});

test('the README has no figure outside the table that is generated', (t) => {
  const written = read('README.md').replace(/<!-- generated[^]*?<!-- end -->/, '');
  t.deepEqual(written.match(/\d[\d,.]*(?:\s+B|x)\b/g), null);
});

test('the docs name every entry point and every export', (t) => {
  const lacking = (text, names) => names.filter((name) => !text.split(/[^\w$/.-]+|\.(?!\w)/).includes(name));
  const paths = Object.keys(require('es-typeclasses/package.json').exports)
    .map((path) => path.slice(1).replace(/^\/(ap|array|function|string|number|bigint|boolean)\//, '/X/'))
    .filter((path) => path && path !== '/package.json');
  t.deepEqual(lacking(read('docs/entry-points.md'), paths), []);
  const names = ['prelude', 'zip-array', 'aviary', 'parser'].flatMap((path) =>
    Object.keys(require(`es-typeclasses/${path}`)),
  );
  t.deepEqual(lacking(DOCS.map(read).join('\n'), names), []);
});

test('every link leads to a file and a heading that exist, and the README lists every page', (t) => {
  const proseOf = (page) => read(page).replace(/```[^]*?```/g, '');
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/^#+ |[^\w -]/g, '')
      .replaceAll(' ', '-');
  function linksIn(page) {
    const links = proseOf(page)
      .replace(/`[^`]*`/g, '')
      .matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)/g);
    return [...links].map(([, to, anchor]) => ({ file: to ? join(dirname(page), to) : page, anchor }));
  }
  const hasAnchor = (page, anchor) =>
    proseOf(page)
      .match(/^#+ .*/gm)
      .map(anchorOf)
      .includes(anchor);
  const isBroken = ({ file, anchor }) => !existsSync(join(ROOT, file)) || (anchor && !hasAnchor(file, anchor));
  t.deepEqual(ALL.flatMap(linksIn).filter(isBroken), []);
  const listed = linksIn('README.md').map(({ file }) => file);
  t.deepEqual(
    DOCS.filter((page) => !listed.includes(join(page))),
    [],
  );
});

test('the programs in examples/ print what they should', (t) => {
  const { directory: cwd } = installedProject();
  const options = {
    bundle: true,
    platform: 'node',
    external: ['es-typeclasses'],
    format: 'esm',
    outfile: join(cwd, 'example.mjs'),
  };
  function linesOf(name) {
    buildSync({ ...options, entryPoints: [join(ROOT, 'examples', name)] });
    return node(['example.mjs'], { cwd }).stdout.trim().split('\n');
  }
  t.deepEqual(linesOf('users-and-orders.mts'), [
    'User 1: 1749 cents',
    'User 2: Error: order 12 timed out',
    'User 3: no such user',
  ]);
  t.deepEqual(linesOf('order-service.mts'), [
    '#0 Shipped 540',
    '#1 cannot ship when Open',
    '#1 Paid 900',
    '#2 Cancelled 300',
    '#3 only 5 of cake',
    '#4 busy twice for jammed',
    '#5 invalid: $.email: needs an e-mail; $.lines.0.qty: needs a finite Number, got String; ' +
      '$.lines.0.price: needs an integer in 0..1000000',
    '#6 invalid: $: needs a JSON text: expected a value at line 1, column 40',
    'bo@example.com      900',
    'ann@example.com     540',
  ]);
  t.deepEqual(linesOf('tracker-server.mts'), [
    'label bug: 2',
    'label docs: 1',
    'oldest (nobody): #3 by ghost at null',
    'oldest fixer: #1 by reporter at 1.5,-2',
    'median days to close: 3',
    'unknown events: issue.pinned',
    'server got /issues/3 {"state":"closed","state_reason":"not_planned","labels":["bug","stale"],"assignee":null}',
    'patched #3: closed bug,stale',
  ]);
  const board = linesOf('board.mts');
  const [stored] = board.splice(11, 1);
  t.equal(
    board.join(', '),
    'Rename false true, Add true true, AddItem true true, Toggle true true, SetDue true true, SetDue false true, ' +
      'Move true false, Move false true, Rename true true, Undo true true, dirty true, round trip true, corrupt loads false',
  );
  t.match(
    stored,
    /^{"version":2,.*"due":"2024-05-01T00:00:00.000Z".*"buy paper","done":true.*"Oil hinge".*"done".*"Feed newt"/,
  );
  t.deepEqual(linesOf('calculator.mjs'), [
    '0.1 + 0.2 = 3/10',
    '-(1 - 2 - 3) * 5 = 20',
    'division by zero',
    'Expected a number, "-" or "(" at line 1, column 9:',
    '2 * (3 +',
    '        ^',
  ]);
  t.deepEqual(linesOf('articles.mjs'), [
    '/functors-gently: 9 words, on basics',
    '/why-ap: 4 words, on arrays, proposals',
    'Words per article: 13/2',
    'All tags: basics, arrays, proposals',
  ]);
  t.deepEqual(
    linesOf('sales.mts').map((line) => line.trim().replace(/ +/g, ' ')),
    [
      '6 of 7 unique',
      'min 800 max 4000 mean 2000.0 median 1800',
      '1 South 2 9 6400 400 8/15 53% R2:4000 R3:2400',
      '2 North 3 6 4100 -400 41/120 34% R2:2100 R1:1200 R3:800',
      '3 East 1 3 1500 500 1/8 13% R1:1500',
      'total 6 18 12000, shares sum to 1',
    ],
  );
  t.deepEqual(linesOf('cards.mjs'), [
    '52 cards',
    'Hand: [Card(Two)(Clubs), Card(King)(Clubs), Card(Jack)(Diamonds), Card(Nine)(Hearts), Card(Seven)(Spades)]',
    'Highest: Card(King)(Clubs)',
    'After King: Just(Ace). After Ace: Nothing',
  ]);
});

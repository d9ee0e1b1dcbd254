// Production builds of Next.js, prerendered and then hydrated in Chromium. Each is an app of its own, as what one page
// installs on the server would serve another.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { write } from '../scripts/files.mjs';
import { test } from '../test/support/index.mjs';
import { testInChromium } from './support/browser.mjs';
import { fromPackages, inProject, output } from './support/programs.mjs';

/** Next.js hydrates a page from inline scripts. */
const testInNext = (name, site, body) => testInChromium(name, site, body, "'self' 'unsafe-inline'");

const layout = (imports = '') => `${imports}\nexport default ({ children }) => <html><body>{children}</body></html>;`;

/** It shows one value from the start, and another at a click, which it takes only once it is hydrated. */
const button = (imports, first, second = first) => `'use client';
  import { useEffect, useState } from 'react';
  ${imports}
  export default function Button(props) {
    const [text, setText] = useState(() => String(${first}));
    const [isReady, setReady] = useState(false);
    useEffect(() => setReady(true), []);
    return <button disabled={!isReady} onClick={async () => setText('then ' + (${second}))}>{text}</button>;
  }`;

/** Builds an app, and gives the text of each path. It stands in this folder, where Turbopack can find React. */
function built(files, ...flags) {
  const root = fromPackages('..');
  const app = mkdtempSync(join(root, '.next-'));
  const config = { output: 'export', turbopack: { root }, outputFileTracingRoot: root };
  try {
    const all = { 'package.json': '{}', 'next.config.js': `module.exports = ${JSON.stringify(config)};`, ...files };
    for (const [file, text] of Object.entries(all)) write(join(app, file), text);
    cpSync(inProject('node_modules/es-typeclasses'), join(app, 'node_modules/es-typeclasses'), { recursive: true });
    output(process.execPath, [fromPackages('next/dist/bin/next'), 'build', ...flags], app);
    const served = readdirSync(join(app, 'out'), { recursive: true }).filter((file) => /\.(js|html)$/.test(file));
    return Object.fromEntries(
      served.map((file) => [`/${file.replace('index.html', '')}`, readFileSync(join(app, 'out', file), 'utf8')]),
    );
  } finally {
    rmSync(app, { recursive: true, force: true });
  }
}

async function textsOf(page) {
  const first = await page.textContent('button');
  await page.click('button');
  return [first, await page.textContent('button:has-text("then")')];
}

const KEYS = {
  'app/layout.js': layout(),
  'app/page.js': button(
    "import { _chain_, _map_ } from 'es-typeclasses/keys/auto';",
    '[1, 2][_map_]((n) => n + 1)[_chain_]((n) => [n, -n])',
    "(await import('./lazy.js')).quotient",
  ),
  'app/lazy.js': "import { _div_ } from 'es-typeclasses/keys/auto'; export const quotient = (-7n)[_div_](2n);",
};

for (const bundler of ['turbopack', 'webpack']) {
  let site;
  testInNext(
    `Next.js, with ${bundler}, needs only /keys/auto`,
    () => {
      site = built(KEYS, `--${bundler}`);
      return site;
    },
    async (t, page) => {
      t.deepEqual(await textsOf(page), ['2,-2,3,-3', 'then -4'], 'on the server, on the page and in a lazy chunk');
      const installed = await page.evaluate(() =>
        [Array, BigInt].flatMap(({ prototype }) => Object.getOwnPropertySymbols(prototype).map(String)),
      );
      t.deepEqual(
        installed
          .join()
          .match(/(?<=es-typeclasses\/)\w+/g)
          .toSorted(),
        ['chain', 'div', 'map'],
        'and no other key',
      );
      t.notOk(Object.values(site).join().includes('"Nothing"'), 'nor any data type');
    },
  );
}

const USES_AUTO = button("import { _map_ } from 'es-typeclasses/prelude';", '[Math.abs].ap(-1)[_map_]((n) => n + 1)');

const inBoth = (path) => ({
  'app/layout.js': layout(`import '${path}';`),
  'instrumentation-client.js': `import '${path}';`,
});

testInNext(
  'in Next.js, /auto goes into the layout and instrumentation-client',
  () => built({ ...inBoth('es-typeclasses/auto'), 'app/page.js': USES_AUTO }),
  async (t, page) => t.deepEqual(await textsOf(page), ['2', 'then 2']),
);

testInNext(
  'in the layout alone, it reaches only the server',
  () => built({ 'app/layout.js': layout("import 'es-typeclasses/auto';"), 'app/page.js': USES_AUTO }),
  async (t, page) => {
    const [error] = await Promise.all([page.waitForEvent('pageerror'), page.reload()]);
    t.match(error.message, /is not a function/);
  },
);

testInNext(
  '/ap/auto goes there too, and a data value reaches a client component through encode and decode',
  () =>
    built({
      ...inBoth('es-typeclasses/ap/auto'),
      'app/page.js': `import { encode, Just, Nothing } from 'es-typeclasses/prelude';
        import Button from './button.js';
        export default () => <Button user={encode(Just([1n, Nothing].concat([String].ap(2))))} />;`,
      'app/button.js': button(
        "import { decode } from 'es-typeclasses/prelude';",
        'decode(props.user)',
        'decode(props.user).map((xs) => [Array.isArray].ap(xs))',
      ),
    }),
  async (t, page) => t.deepEqual(await textsOf(page), ['Just([1n, Nothing, "2"])', 'then Just([true])']),
);

test('the edge runtime is a realm of its own, and its JSON may come from another', async (t) => {
  const { EdgeRuntime } = createRequire(import.meta.url)('next/dist/compiled/edge-runtime');
  const bundled = (contents) =>
    buildSync({ stdin: { contents, resolveDir: inProject() }, bundle: true, write: false }).outputFiles[0].text;
  const trial = `import { _sort_ } from 'es-typeclasses/prelude';
    import { sort } from 'es-typeclasses/pure';
    globalThis.answers = new Response('[2, 1]').json().then((list) =>
      JSON.stringify([typeof [][_sort_], typeof list[_sort_], [...list][_sort_]?.(), sort(list)]));`;
  async function answersAfter(imports) {
    const edge = new EdgeRuntime();
    edge.evaluate(bundled(imports + trial));
    return JSON.parse(await edge.evaluate('answers'));
  }
  t.deepEqual(await answersAfter(''), ['undefined', 'undefined', null, [1, 2]]);
  t.deepEqual(await answersAfter("import 'es-typeclasses/auto';"), ['function', 'undefined', [1, 2], [1, 2]]);
});

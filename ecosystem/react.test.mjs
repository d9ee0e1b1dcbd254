import { mkdirSync } from 'node:fs';
import { testInChromium } from './support/browser.mjs';
import { viteOutput } from './support/bundlers.mjs';
import { fromPackages, inProject, writeInProject } from './support/programs.mjs';

// React calls a function that it is given as state. Nothing gives itself back, so it needs no wrapping.
const PAGE = `
  import 'es-typeclasses/auto';
  import { Just, match, Nothing } from 'es-typeclasses/prelude';
  import { useState } from 'react';
  import { createRoot } from 'react-dom/client';

  function Counter() {
    const [count, setCount] = useState(Nothing);
    const next = match(count, { Nothing: () => Just(1), Just: () => count.map((n) => n + 1).filter((n) => n < 3) });
    return <button onClick={() => setCount(next)}>{[String].ap(count)}</button>;
  }
  createRoot(document.querySelector('main')).render(<Counter />);`;

async function site() {
  mkdirSync(inProject('page'));
  writeInProject('page/index.html', '<!doctype html><main></main><script type="module" src="/page.jsx"></script>');
  writeInProject('page/page.jsx', PAGE);
  const output = await viteOutput({
    root: inProject('page'),
    resolve: { alias: { react: fromPackages('react'), 'react-dom': fromPackages('react-dom') } },
  });
  return Object.fromEntries(
    output.map(({ fileName, code, source }) => [`/${fileName.replace('index.html', '')}`, code ?? source]),
  );
}

testInChromium('a Vite and React page keeps a Maybe in state', site, async (t, page) => {
  const texts = [await page.textContent('button')];
  while (texts.length < 5) {
    await page.click('button');
    texts.push(await page.textContent('button'));
  }
  t.deepEqual(texts, ['Nothing', 'Just(1)', 'Just(2)', 'Nothing', 'Just(1)'], 'through four clicks');
});

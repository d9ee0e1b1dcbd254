// Serves files from memory, under a policy that forbids eval, and opens them in Chromium.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from 'playwright-core';
import { onPath, testWith } from './programs.mjs';

async function serve(files, sources) {
  const server = createServer(({ url }, response) => {
    response.writeHead(url in files ? 200 : 404, {
      'content-security-policy': `default-src ${sources}`,
      'content-type': `${url.endsWith('.js') ? 'text/javascript' : 'text/html'}; charset=utf-8`,
    });
    response.end(files[url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** `site` gives the text of each path. `body` gets the page at `/`. `sources` is what the policy allows. */
export const testInChromium = (name, site, body, sources = "'self'") =>
  testWith(name, onPath('chromium', 'chromium-browser', 'google-chrome'), async (t, executablePath) => {
    const server = await serve(await site(), sources);
    t.teardown(() => server.close());
    const browser = await chromium.launch({ executablePath, args: QUIET });
    t.teardown(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await body(t, page);
  });

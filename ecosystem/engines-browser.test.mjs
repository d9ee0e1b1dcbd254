import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from 'playwright-core';
import { suiteFiles } from '../test/support/suite.mjs';
import { onPath, testWith } from './support/programs.mjs';
import { checkReport, script, trial } from './support/trial.mjs';

const pageFiles = suiteFiles();
// A Worker cannot make a second realm.
const workerFiles = pageFiles.filter(({ features }) => !features.includes('cross-realm'));

const TRY_EVAL = "(() => { try { eval('1'); return 'allowed'; } catch (error) { return error.name; } })()";

const site = () => ({
  '/': '<!doctype html><body><script src="/package.js"></script><script src="/page.js"></script>',
  '/package.js': script(),
  '/page.js': `
    var $262 = { createRealm: () => ({ global: document.body.appendChild(document.createElement('iframe')).contentWindow }) };
    var inPage = [${TRY_EVAL}, ${trial(pageFiles)}];
    var inWorker = new Promise((resolve, reject) => {
      const worker = new Worker('/worker.js');
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
    });`,
  '/worker.js': `importScripts('/package.js'); postMessage([${TRY_EVAL}, ${trial(workerFiles)}]);`,
});

async function serve(files) {
  const server = createServer(({ url }, response) => {
    response.writeHead(url in files ? 200 : 404, {
      'content-security-policy': "default-src 'self'",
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

testWith('Chromium', onPath('chromium', 'chromium-browser', 'google-chrome'), async (t, executablePath) => {
  const server = await serve(site());
  t.teardown(() => server.close());
  const browser = await chromium.launch({ executablePath, args: QUIET });
  t.teardown(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  for (const [place, files] of [
    ['inPage', pageFiles],
    ['inWorker', workerFiles],
  ]) {
    const [evalOutcome, report] = await page.evaluate(place);
    t.equal(evalOutcome, 'EvalError', `eval is forbidden ${place === 'inPage' ? 'in the page' : 'in the Worker'}`);
    checkReport(t, report, files);
  }
});

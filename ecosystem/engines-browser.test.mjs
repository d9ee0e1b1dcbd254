import { suiteFiles } from '../test/support/suite.mjs';
import { testInChromium } from './support/browser.mjs';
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

testInChromium('Chromium', site, async (t, page) => {
  for (const [place, files] of [
    ['inPage', pageFiles],
    ['inWorker', workerFiles],
  ]) {
    const [evalOutcome, report] = await page.evaluate(place);
    t.equal(evalOutcome, 'EvalError', `eval is forbidden ${place === 'inPage' ? 'in the page' : 'in the Worker'}`);
    checkReport(t, report, files);
  }
});

testInChromium("An iframe's arrays", site, async (t, page) => {
  const outcomes = await page.evaluate(async () => {
    const { _unique_, pure } = ESTypeclasses;
    const { document: inner, Array: Theirs } = document.body.appendChild(
      document.createElement('iframe'),
    ).contentWindow;
    const list = Theirs.of(1, 1);
    const before = [_unique_ in list, pure.unique(list), [...list][_unique_]()];
    await new Promise((onload) =>
      inner.head.append(Object.assign(inner.createElement('script'), { src: '/package.js', onload })),
    );
    return [...before, [...list[_unique_]()]];
  });
  t.deepEqual(outcomes, [false, [1], [1], [1]], 'have the methods only once it loads the package too');
});

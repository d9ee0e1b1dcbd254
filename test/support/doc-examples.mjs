// Turns the code blocks of a page into programs that assert their stated results.
//   expression; // => text           `show` of the value, or Node's log of one that has no Show
//   expression; // throws Name: text  the error, whose message may be cut short with an ellipsis
// A block that imports nothing carries on from the one before it.

const CHECKS = `
import { equal as $equal } from 'node:assert/strict';
import { inspect as $inspect } from 'node:util';
import { show as $show } from 'es-typeclasses/pure';
let $checked = 0;
process.on('exit', () => console.log($checked));
function $gives(value, text) {
  let shown;
  try { shown = $show(value); } catch { shown = $inspect(value, { breakLength: Infinity }); }
  $equal(shown, text);
  $checked++;
}
function $throws(action, text) {
  let thrown = 'nothing';
  try { action(); } catch (error) { thrown = String(error); }
  $equal(text.endsWith('…') ? thrown.slice(0, text.length - 1) + '…' : thrown, text);
  $checked++;
}`;

const withChecks = (source) =>
  source.replace(/^(\s*)(\S.*?);\s+\/\/ (=>|throws) (.*)$/gm, (_, indent, expression, verb, text) =>
    verb === '=>'
      ? `${indent}$gives((${expression}), ${JSON.stringify(text)});`
      : `${indent}$throws(() => (${expression}), ${JSON.stringify(text)});`,
  );

/** Each program's language, source, runnable form, and number of stated results. */
export function programsOf(markdown) {
  const programs = [];
  for (const [, language, block] of markdown.matchAll(/^```(js|ts)\n([^]*?)^```$/gm)) {
    if (/^import /m.test(block)) programs.push({ language, source: block });
    else programs.at(-1).source += block;
  }
  return programs.map(({ language, source }) => ({
    language,
    source,
    runnable: `${CHECKS}\n${withChecks(source)}`,
    stated: source.match(/\/\/ (=>|throws)/g)?.length ?? 0,
  }));
}

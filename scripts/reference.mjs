// The reference tables in docs/, made from the built package and from the comments in its source.
import { readFileSync } from 'node:fs';
import * as prelude from 'es-typeclasses/prelude';
import { ZipArrayTR } from 'es-typeclasses/zip-array';
import { format, resolveConfig } from 'prettier';

const pathOf = (file) => new URL(`../${file}`, import.meta.url);
const read = (file) => readFileSync(pathOf(file), 'utf8');
const code = (text) => `\`${text}\``;

const table = (headings, rows) =>
  [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** Pairs of a name and its doc comment, in the order of the source. */
const described = (source, kind) =>
  [...source.matchAll(new RegExp(String.raw`/\*\*((?:(?!\*/)[^])*)\*/\nexport ${kind} (\w+)`, 'g'))].map(
    ([, comment, name]) => [name, comment.replace(/\n \*/g, '').trim()],
  );

const KEYS = new Map(described(read('src/core/keys.ts'), 'const'));

const CLASSES = Object.entries(prelude)
  .filter(([name, value]) => value.superclasses && !name.startsWith('Strong'))
  .map(([, value]) => value)
  .toSorted((a, b) => (a.name < b.name ? -1 : 1));

const TYPES = {
  Array,
  Function,
  String,
  Number,
  BigInt,
  Boolean,
  ...Object.fromEntries(
    ['Maybe', 'Either', 'Pair', 'Ordering', 'Ratio', 'Enumeration'].map((name) => [name, prelude[`${name}TR`]]),
  ),
  ZipArray: ZipArrayTR,
};

function hierarchy() {
  const lines = CLASSES.flatMap(({ name, superclasses }) =>
    superclasses.length ? `${superclasses.join(' & ')} --> ${name}` : name,
  );
  return ['```mermaid', 'graph TD', ...lines.map((line) => `  ${line}`), '```'].join('\n');
}

function classSection({ name, superclasses, required, keys }) {
  const source = read(`src/classes/${name.replace(/\B[A-Z]/, '-$&').toLowerCase()}.ts`);
  const laws = source.match(/^(\/\/ .*\n)+/)[0].replace(/^\/\/ /gm, '');
  const methods = [...KEYS].filter(([key]) => Object.hasOwn(keys, key.slice(1, -1)));
  const rows = methods.map(([key, comment]) => {
    const [, signature, text] = comment.match(/:: (.*?)` (.*)/);
    return [code(key), code(signature), text];
  });
  return [
    `### ${name}`,
    [
      new Map(described(source, 'interface')).get(name),
      superclasses.length && `Superclasses: ${superclasses.join(', ')}.`,
      required.length && !/An instance gives/.test(source) && `Required: ${required.map(code).join(', ')}.`,
      `Strong${name}` in prelude && `Strong variant: ${code(`Strong${name}`)}.`,
    ]
      .filter(Boolean)
      .join(' '),
    `\`\`\`text\n${laws}\`\`\``,
    rows.length && table(['Key', 'Signature', 'Result'], rows),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function instances() {
  const rows = Object.entries(TYPES).map(([name, type]) => [
    name,
    CLASSES.filter((each) => each.has(type))
      .map((each) => (prelude[`Strong${each.name}`]?.has(type) ? `**${each.name}**` : each.name))
      .join(', '),
  ]);
  return table(['Type', 'Classes'], rows);
}

const birds = () =>
  table(
    ['Bird', 'Combinator'],
    described(read('src/entries/aviary.ts'), 'const').map(([name, text]) => [code(name), text]),
  );

const SECTIONS = {
  hierarchy,
  classes: () => CLASSES.map(classSection).join('\n\n'),
  instances,
  birds,
};

export const PAGES = ['docs/classes.md', 'docs/instances.md', 'docs/helpers.md'];

/** A page, with each part between `<!-- generated: name -->` and `<!-- end -->` made afresh. */
export async function regenerated(page) {
  const text = read(page).replace(
    /(<!-- generated: (\w+) -->)[^]*?(<!-- end -->)/g,
    (_, start, name, end) => `${start}\n\n${SECTIONS[name]()}\n\n${end}`,
  );
  return format(text, { ...(await resolveConfig(pathOf(page))), parser: 'markdown' });
}

// The reference tables in docs/, made from the built package and from the comments in its source.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ParserTR } from 'es-typeclasses/parser';
import * as prelude from 'es-typeclasses/prelude';
import { ZipArrayTR } from 'es-typeclasses/zip-array';
import { format, resolveConfig } from 'prettier';
import { IMPORTS } from '../bench/budgets.mjs';
import { sizeOf } from '../bench/bundle.mjs';
import { choicesFrom } from './choices.mjs';
import { loadClasses, loadExports, pathOf as sourceOf } from './generate/classes.mjs';
import { exportsOf, signaturesIn } from './generate/comments.mjs';
import { NATIVE_SECTIONS } from './natives-page.mjs';

const pathOf = (file) => new URL(`../${file}`, import.meta.url);
const read = (file) => readFileSync(pathOf(file), 'utf8');
const code = (text) => `\`${text}\``;

const table = (headings, rows) =>
  [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const CLASSES = await loadClasses();
const [{ value: LAWFUL_CLASSES }] = await loadExports(['testing/lawful-classes']);

const TYPES = {
  Array,
  Function,
  String,
  Number,
  BigInt,
  Boolean,
  ...Object.fromEntries(
    Object.entries({ ...prelude, ParserTR, ZipArrayTR })
      .filter(([name]) => name.endsWith('TR'))
      .map(([name, type]) => [name.slice(0, -2), type]),
  ),
  'plain record': Object,
  Map,
  Set,
  Date,
  Promise,
  'Error, RegExp, typed arrays': Error,
};

function hierarchy() {
  const lines = CLASSES.filter(({ spec }) => spec.superclasses.length).map(
    ({ name, spec }) => `  ${spec.superclasses.join(' & ')} --> ${name}`,
  );
  return ['```mermaid', 'graph TD', ...lines, '```'].join('\n');
}

function classSection(className) {
  const { file, name } = CLASSES.find((each) => each.name === className);
  const { laws } = LAWFUL_CLASSES.find(({ spec }) => spec.name === name);
  const [{ docs } = { docs: [] }] = signaturesIn(sourceOf(file));
  const { superclasses, required } = prelude[name];
  const about = exportsOf(sourceOf(file)).find((each) => each.name === name).doc;
  const rows = [...docs].map(([method, comment]) => {
    const [, signature, text] = comment.match(/:: (.*?)` (.*)/);
    return [code(`_${method}_`), code(signature), text];
  });
  const facts = [
    about,
    superclasses.length && `Superclasses: ${superclasses.join(', ')}.`,
    required.length && !about.includes('An instance gives') && `Required: ${required.map(code).join(', ')}.`,
    `Strong${name}` in prelude && `Strong variant: ${code(`Strong${name}`)}.`,
  ];
  const stated = Object.entries(laws).map(([law, { states }]) => `${law}: ${states}\n`);
  return [
    `### ${name}`,
    facts.filter(Boolean).join(' '),
    rows.length && table(['Key', 'Signature', 'What it does'], rows),
    stated.length && `\`\`\`text\n${stated.join('')}\`\`\``,
  ]
    .filter(Boolean)
    .join('\n\n');
}

function instances() {
  const rows = Object.entries(TYPES).map(([name, type]) => [
    name,
    CLASSES.filter((each) => prelude[each.name].has(type))
      .map((each) => (prelude[`Strong${each.name}`]?.has(type) ? `**${each.name}**` : each.name))
      .join(', '),
  ]);
  return table(['Type', 'Classes'], rows);
}

const birds = () =>
  table(
    ['Name', 'What it does'],
    exportsOf(sourceOf('entries/aviary')).map(({ name, doc }) => [code(name), doc]),
  );

const inBytes = (count) => (count ? `${count.toLocaleString('en')} B` : '');

const SIZES = await Promise.all(
  IMPORTS.map(async ({ name, contents, budget }) => [
    name.replace(/\/[\w/]+|\b(?!(?:from|all|of|and)\b)\w+/g, code),
    inBytes(await sizeOf(contents, fileURLToPath(pathOf('')))),
    inBytes(budget),
  ]),
);

const sizes = () => table(['Import', 'Size', 'Budget'], SIZES);

const choices = () => table(['Choose', 'When', 'Measured'], choicesFrom(read('docs/performance.md')));

const SECTIONS = { hierarchy, instances, birds, sizes, choices, ...NATIVE_SECTIONS };

/** The README comes after the page that it takes its figures from. */
export const PAGES = [
  'docs/natives.md',
  'docs/classes.md',
  'docs/types.md',
  'docs/helpers.md',
  'docs/performance.md',
  'README.md',
];

/** A page, with each part between `<!-- generated: name -->` and `<!-- end -->` made afresh. The name may be a class's. */
export async function regenerated(page) {
  const text = read(page).replace(
    /(<!-- generated: (\w+) -->)[^]*?(<!-- end -->)/g,
    (_, start, name, end) => `${start}\n\n${(SECTIONS[name] ?? classSection)(name)}\n\n${end}`,
  );
  return format(text, { ...(await resolveConfig(pathOf(page))), parser: 'markdown' });
}

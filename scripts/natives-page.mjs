// The sections of docs/natives.md: each native's methods by topic, with what each does, its size and a call.
import { fileURLToPath } from 'node:url';
import * as prelude from 'es-typeclasses/prelude';
import { descending, show } from 'es-typeclasses/pure';
import shim from 'es-typeclasses/shim';
import unshim from 'es-typeclasses/unshim';
import { sizeOf } from '../bench/bundle.mjs';
import { loadClasses, loadLists, pathOf } from './generate/classes.mjs';
import { signaturesIn } from './generate/comments.mjs';
import { EXAMPLES } from './native-examples.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

const DOCS = new Map([
  ...(await loadClasses()).flatMap(({ file }) => signaturesIn(pathOf(file)).flatMap(({ docs }) => [...docs])),
  ...(await loadLists()).map(({ name, doc }) => [name, doc]),
]);

const ENTRIES = Object.entries(EXAMPLES).flatMap(([native, topics]) =>
  Object.entries(topics).flatMap(([topic, examples]) =>
    examples.map((example) => {
      const [written, sentence] = [example].flat();
      const [, name] = written.match(/\._(\w+)/);
      const call = written.replace(/\._(\w+)/g, '[_$1_]');
      return { native, topic, name, call, sentence: sentence ?? DOCS.get(name).replace(/^`.*?` /, '') };
    }),
  ),
);

const sizeOfKey = async (name) => [name, await sizeOf(`export { _${name}_ } from 'es-typeclasses/keys/auto';`, ROOT)];

const SIZES = new Map(await Promise.all([...new Set(ENTRIES.map(({ name }) => name))].map(sizeOfKey)));

function resultOf(call) {
  const { default: _, ...scope } = { ...prelude, descending };
  shim();
  try {
    return show(new Function(...Object.keys(scope), `return ${call}`)(...Object.values(scope)));
  } finally {
    unshim();
  }
}

const itemOf = ({ name, call, sentence }) =>
  `- **\`_${name}_\`** (${SIZES.get(name).toLocaleString('en')} B). ${sentence}\\\n  \`${call}\` → \`${resultOf(call)}\``;

const sectionOf = (native) => () =>
  Object.keys(EXAMPLES[native])
    .map((topic) => {
      const entries = ENTRIES.filter((each) => each.native === native && each.topic === topic);
      return `### ${topic}\n\n${entries.map(itemOf).join('\n')}`;
    })
    .join('\n\n');

/** By the name of each section's marker. */
export const NATIVE_SECTIONS = Object.fromEntries(
  Object.keys(EXAMPLES).map((native) => [`methodsOf${native}`, sectionOf(native)]),
);

import { transformSync } from '@babel/core';
import { buildSync } from 'esbuild';
import { suiteFiles } from '../test/support/suite.mjs';
import { cases } from '../test/vectors/cases.mjs';
import { fromPackages, inProject, output, testWith, writeInProject } from './support/programs.mjs';
import { checkReport, script, trial } from './support/trial.mjs';

const HERMES = [fromPackages('hermes-engine-cli/linux64-bin/hermes')];

/** What a program prints, once React Native's preset has lowered it. */
function onHermes(hermes, source) {
  const presets = [[fromPackages('@react-native/babel-preset'), { enableBabelRuntime: false }]];
  const { code } = transformSync(source, {
    presets,
    filename: 'main.js',
    sourceType: 'script',
    configFile: false,
    compact: true,
  });
  return output(hermes, ['-w', writeInProject('hermes.js', code)]);
}

const bundled = (contents) =>
  buildSync({ stdin: { contents, resolveDir: inProject() }, bundle: true, write: false }).outputFiles[0].text;

/** Hermes has no species, no `Symbol.unscopables` and no second realm. Lowered, a method or a class is a plain function. */
const BEYOND_HERMES = ['class', 'cross-realm', 'Reflect.construct', 'Symbol.species', 'Symbol.unscopables'];

/** Hermes 0.12 tells one NaN from another, and is wrong in `Number(n)` past 64 bits. */
const meetsFault = (text) => text.includes('"Number"') && /NaN|\d{19}|e(19|[2-9]\d|\d{3})"/.test(text);

testWith('Hermes', HERMES, (t, hermes) => {
  t.equal(onHermes(hermes, bundled("import 'es-typeclasses/ap/auto'; print([String].ap(1)[0]);")), '1', '/ap/auto');
  const program = `import 'es-typeclasses/auto';
    import { _show_, derive, Do, Eq, Just, match, MaybeTR, Nothing, reviver, Type } from 'es-typeclasses/prelude';
    const T = derive(Type('T', [{ None: [] }, { One: { n: Number } }]), Eq);
    const sum = Do(MaybeTR, function* ($) { return (yield* $(Just(1n))) + (yield* $(Just(2n))); });
    const back = JSON.parse(JSON.stringify(Just([T.One(1), Nothing])), reviver(T));
    print([sum, match(T.None, { None: () => 0, One: (n) => n }), String(back)][_show_]());`;
  t.equal(onHermes(hermes, bundled(program)), '[Just(3n), 0, "Just([One(1), Nothing])"]', '/auto and /prelude');
  const files = suiteFiles()
    .filter(({ features }) => !features.some((feature) => BEYOND_HERMES.includes(feature)))
    .filter(({ name }) => !/^generated.*\/(name|not-a-constructor)\.js$/.test(name));
  const sound = cases.filter((each) => !meetsFault(JSON.stringify(each)));
  checkReport(t, onHermes(hermes, `${script()}\nprint(${trial(files, sound)});`), files, sound);
});

import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { test } from '../test/support/index.mjs';
import { fromPackages, inProject, run, withLibraries, writeInProject } from './support/programs.mjs';

const TESTS = `
  const { _chain_, GT, Just, Left, LT, MaybeTR, Nothing, Right, Type } = prelude;
  const failureOf = (assertion) => String(prelude.attempt(assertion).value.message).replace(/\\x1b\\[\\d+m/g, '');
  const { Idle, Busy } = Type('State', [{ Idle: [] }, { Busy: [] }]);
  expect.addSnapshotSerializer(testing.serializer);

  test('the setup file installs', () => {
    expect([String].ap(1)).toStrictEqual(['1']);
    expect([1][_chain_]((x) => [x, -x])).toStrictEqual([1, -1]);
  });
  test.each(['toEqual', 'toStrictEqual'])('%s tells values apart, and shows them', (matcher) => {
    expect(Right(1))[matcher](Right(1));
    expect(Just(Nothing))[matcher](Just(Nothing));
    for (const other of [Left(1), Right(2), Just(1), { value: 1 }]) expect(Right(1)).not[matcher](other);
    for (const [a, b] of [[Just(1), Just(2)], [Just(1), Nothing], [LT, GT], [{ a: [Idle] }, { a: [Busy] }], [Left(new Error('x')), Right(1)]]) {
      expect(failureOf(() => expect(a)[matcher](b))).toMatch(/^expect(ed |\\(received)/);
    }
    expect(failureOf(() => expect(Just(1))[matcher](Just(2)))).toMatch(/2[^]*1|1[^]*2/);
  });
  test('toMatchObject reads only fields, so toEqual goes inside it', () => {
    expect({ result: Left(1) }).not.toEqual(expect.objectContaining({ result: Right(1) }));
    expect({ result: Right(1), more: 1 }).toEqual(expect.objectContaining({ result: Right(1) }));
    expect(Left(1)).toMatchObject({ value: 1 });
  });
  test('a snapshot names each constructor', () => {
    expect([Idle, Busy].map((state) => Just(state))[0]).toMatchInlineSnapshot('Just(Idle)');
    expect(Busy).toMatchInlineSnapshot('Busy');
  });
  test('checkLaws passes and fails', () => {
    expect(testing.checkLaws(MaybeTR, (element) => element.map(Just), { runs: 9 })).toContain('Monad: left identity');
    const Odd = prelude.Eq(Type('Odd', [{ Odd: ['n'] }]))({ equals: () => false });
    expect(() => testing.checkLaws(Odd, fc.nat().map(Odd.Odd))).toThrow(/^Eq breaks .*\\nCounterexample: Odd\\(0\\)\\nSeed/);
  });`;

const MODULES = { prelude: 'es-typeclasses/prelude', testing: 'es-typeclasses/testing', fc: 'fast-check' };
const header = (line) => Object.entries(MODULES).map(line).join('\n');

const jest = (name) => ({
  file: ['values.test.js', header(([local, path]) => `const ${local} = require('${path}');`)],
  args: [
    fromPackages(`${name}/bin/jest.js`),
    '--json',
    '--no-watchman',
    `--config=${JSON.stringify({ setupFiles: ['es-typeclasses/auto'], transform: {}, cacheDirectory: 'cache' })}`,
  ],
});

const vitest = {
  file: [
    'values.test.mjs',
    `import 'es-typeclasses/auto';\n${header(([local, path]) => `import * as ${local} from '${path}';`)}`,
  ],
  args: [fromPackages('vitest/vitest.mjs'), 'run', '--globals', '--reporter=json'],
};

const RUNNERS = { 'Jest 29': jest('jest29'), 'Jest 30': jest('jest'), Vitest: vitest };
const FAST_CHECKS = { 3: fromPackages('fast-check3'), 4: inProject('node_modules/fast-check') };

for (const [
  name,
  {
    file: [file, imports],
    args,
  },
] of Object.entries(RUNNERS)) {
  for (const [version, fastCheck] of Object.entries(FAST_CHECKS)) {
    test(`${name}, with fast-check ${version}`, (t) => {
      const folder = `${name.replace(' ', '-')}-${version}`;
      mkdirSync(inProject(`${folder}/node_modules`), { recursive: true });
      cpSync(inProject('node_modules/es-typeclasses'), inProject(`${folder}/node_modules/es-typeclasses`), {
        recursive: true,
      });
      symlinkSync(fastCheck, inProject(`${folder}/node_modules/fast-check`));
      writeInProject(`${folder}/package.json`, '{}');
      writeInProject(`${folder}/${file}`, `${imports}\n${TESTS}`);
      const [{ assertionResults, message }] = JSON.parse(
        run(process.execPath, args, inProject(folder)).stdout,
      ).testResults;
      t.equal(assertionResults.length || message, 6, 'its tests ran');
      for (const { title, failureMessages } of assertionResults) t.deepEqual(failureMessages, [], title);
    });
  }
}

test("the serializer passes over a mock of CSS modules, and keeps to Jest's maxDepth", (t) => {
  const texts = withLibraries((library) => {
    const { Just } = require('es-typeclasses/prelude');
    const plugins = [require('es-typeclasses/testing').serializer];
    const print = (value, options) => library('pretty-format').format(value, { min: true, plugins, ...options });
    const styles = library('identity-obj-proxy');
    return [print({ styles }, { plugins: [] }), print({ styles }), print(Just([Just(1)]), { maxDepth: 2 })];
  });
  t.deepEqual(texts.slice(1), [texts[0], 'Just([[Just]])']);
});

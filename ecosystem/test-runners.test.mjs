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
  test('a type that is defined under a fake clock takes any Date', () => {
  const clock = typeof jest === 'undefined' ? vi : jest;
  const real = new Date(5);
  for (const start of [() => clock.useFakeTimers(), () => typeof jest === 'undefined' && vi.setSystemTime(0)]) {
    start();
    const [{ Paid }, fake] = [Type('Paid', [{ Paid: { at: Date } }]), new Date(5)];
    expect([real, fake].map((at) => +Paid(at).at)).toEqual([5, 5]);
    clock.useRealTimers();
    expect(+Paid(new Date(6)).at).toBe(6);
    expect(() => Paid(5)).toThrow('Paid needs a value of type Date in its field at');
  }
});
test("the host's DOMException is an Error", () => {
  const aborted = () => Left(AbortSignal.abort().reason);
  const back = JSON.parse(JSON.stringify(aborted()), prelude.reviver(Error, DOMException));
  expect([back.value.name, back.value instanceof DOMException]).toEqual(['AbortError', true]);
  expect([aborted(), back, Left(new DOMException('a'))].map((each) => each[prelude._equals_](aborted()))).toEqual([true, true, false]);
});
test('checkLaws passes and fails', () => {
    expect(testing.checkLaws(MaybeTR, (element) => element.map(Just), { runs: 9 })).toContain('Monad: left identity');
    const Odd = prelude.Eq(Type('Odd', [{ Odd: ['n'] }]))({ equals: () => false });
    expect(() => testing.checkLaws(Odd, fc.nat().map(Odd.Odd))).toThrow(/^Eq breaks .*\\nCounterexample: Odd\\(0\\)\\nSeed/);
  });`;

const MODULES = { prelude: 'es-typeclasses/prelude', testing: 'es-typeclasses/testing', fc: 'fast-check' };
const header = (line) => Object.entries(MODULES).map(line).join('\n');

const JEST = { setupFiles: ['es-typeclasses/auto'], transform: {}, cacheDirectory: 'cache' };

const jest = (name) => ({
  file: ['values.test.js', header(([local, path]) => `const ${local} = require('${path}');`)],
  args: [fromPackages(`${name}/bin/jest.js`), '--json', '--no-watchman', `--config=${JSON.stringify(JEST)}`],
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
      t.equal(assertionResults.length || message, 8, 'its tests ran');
      for (const { title, failureMessages } of assertionResults) t.deepEqual(failureMessages, [], title);
    });
  }
}

const AFTER_A_RESET = `const { _safeDiv_, Just, Nothing } = require('es-typeclasses/prelude');
test('an installed method gives the values of the first copy', () => {
  expect(6n[_safeDiv_](2n) instanceof Just).toBe(true);
  expect(6n[_safeDiv_](0n)).not.toEqual(Nothing);
  expect(6n[_safeDiv_](0n)).toBeInstanceOf(Nothing);
  expect(String(6n[_safeDiv_](0n))).toBe('Nothing');
});`;

for (const name of ['jest29', 'jest']) {
  test(`${name} with resetModules, under the conditions of node and of jsdom`, (t) => {
    mkdirSync(inProject(`reset-${name}`));
    writeInProject(`reset-${name}/package.json`, '{}');
    writeInProject(`reset-${name}/reset.test.js`, `jest.resetModules(); ${AFTER_A_RESET}`);
    for (const condition of ['node', 'browser']) {
      const config = { ...JEST, resetModules: true, testEnvironmentOptions: { customExportConditions: [condition] } };
      const args = [fromPackages(`${name}/bin/jest.js`), '--no-watchman', `--config=${JSON.stringify(config)}`];
      t.match(run(process.execPath, args, inProject(`reset-${name}`)).stderr, /Tests: +1 passed, 1 total/, condition);
    }
  });
}

const OF_NODE = `const { _unique_ } = prelude;
const listsOfNode = async () => [await new Response('[1, 1]').json(), structuredClone([1, 1]), fs.readdirSync('.')];
test('as methods', async () => {
  for (const list of await listsOfNode()) list[_unique_]();
});
test('through /pure, or once copied', async () => {
  for (const list of await listsOfNode()) expect(pure.unique(list)).toEqual([...list][_unique_]());
});`;

const IN_A_REALM = {
  Jest: {
    file: 'realm.test.js',
    load: (local, path) => `const ${local} = require('${path}');`,
    args: jest('jest').args,
  },
  "Vitest's vmThreads": {
    file: 'realm.test.mjs',
    load: (local, path) => `import * as ${local} from '${path}';`,
    args: [...vitest.args, '--pool=vmThreads'],
  },
};

for (const [name, { file, load, args }] of Object.entries(IN_A_REALM)) {
  test(`under ${name}, the arrays that Node makes have the methods only if Node loads them too`, (t) => {
    const folder = `realm-${name[0]}`;
    mkdirSync(inProject(folder));
    writeInProject(`${folder}/package.json`, '{}');
    const modules = {
      auto: 'es-typeclasses/auto',
      prelude: MODULES.prelude,
      pure: 'es-typeclasses/pure',
      fs: 'node:fs',
    };
    const imports = Object.entries(modules).map((entry) => load(...entry));
    writeInProject(`${folder}/${file}`, `${imports.join('\n')}\n${OF_NODE}`);
    const outcomesWith = (NODE_OPTIONS) =>
      JSON.parse(
        run(process.execPath, args, inProject(folder), { NODE_OPTIONS }).stdout,
      ).testResults[0].assertionResults.map(
        ({ status, failureMessages }) => failureMessages[0]?.match(/is not a function/)?.[0] ?? status,
      );
    t.deepEqual(outcomesWith(''), ['is not a function', 'passed']);
    t.deepEqual(outcomesWith('--require es-typeclasses/auto'), ['passed', 'passed']);
  });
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

import { mkdirSync } from 'node:fs';
import { inNewProcess, test } from '../test/support/index.mjs';
import { fromPackages, inProject, run, writeInProject } from './support/programs.mjs';

/** Runs `body` in the installed project, with the path of a library. */
const beside = (library, body, ...args) =>
  inNewProcess(body, { args: [fromPackages(library), ...args], cwd: inProject() });

const SES = 'ses/dist/ses.cjs';

test('SES', (t) => {
  for (const when of ['before', 'after']) {
    const vetted = beside(
      SES,
      (ses, loaded) => {
        require(ses);
        if (loaded === 'before') require('es-typeclasses/shim');
        globalThis.repairIntrinsics();
        require('es-typeclasses/shim')();
        globalThis.hardenIntrinsics();
        const { _divMod_, _id_, _map_, _show_, _traverse_, Just } = require('es-typeclasses/prelude');
        const results = [
          [Math.abs].ap(-1),
          (-7n)[_divMod_](2n),
          Just([1])[_map_]((xs) => xs[_map_](String)),
          [1][_traverse_](Function)(() => Function[_id_]())(2),
        ];
        return [
          Object.isFrozen(Array.prototype),
          results[_show_](),
          new globalThis.Compartment().evaluate('[String].ap(1)'),
        ];
      },
      when,
    );
    const expected = [true, '[[1], Pair(-4n)(1n), Just(["1"]), [2]]', ['1']];
    t.deepEqual(vetted, expected, `a shim before hardening stays, if loaded ${when} the repair`);
  }

  const locked = beside(SES, (ses) => {
    require(ses);
    globalThis.lockdown();
    const { derive, Eq, Just, MaybeTR, reviver, Show, Type } = require('es-typeclasses/prelude');
    const { empty, equals, show, traverse } = require('es-typeclasses/pure');
    const T = derive(Type('T', [{ Odd: ['toString', 'valueOf'] }, { None: [] }]), Eq, Show);
    const value = globalThis.harden(T.Odd(new Date(1))(T.None));
    const results = [
      show(traverse([1], MaybeTR, Just)),
      empty(Array),
      equals(value, JSON.parse(JSON.stringify(value), reviver(T))),
    ];
    try {
      require('es-typeclasses/auto');
    } catch (error) {
      results.push(/Array\.prototype.*es-typeclasses\/pure/.test(error.message));
    }
    return results;
  });
  t.deepEqual(locked, ['Just([1])', [], true, true], 'after lockdown, /pure works and /auto points to it');
});

const JEST_FILE = `
  const { _chain_, Just, Left, LT, GT, Nothing, Right } = require('es-typeclasses/prelude');
  test('the setup file installs', () => {
    expect([String].ap(1)).toStrictEqual(['1']);
    expect([1][_chain_]((x) => [x, -x])).toStrictEqual([1, -1]);
    expect([1]).toEqual([1]);
    expect(require('es-typeclasses/polyfill')()).toBe([].ap);
  });
  test.each(['toEqual', 'toStrictEqual'])('%s tells values apart', (matcher) => {
    expect(Right(1))[matcher](Right(1));
    expect(Just(Nothing))[matcher](Just(Nothing));
    for (const other of [Left(1), Right(2), Just(1), { value: 1 }]) expect(Right(1)).not[matcher](other);
    expect(LT).not[matcher](GT);
  });`;

test('Jest', (t) => {
  mkdirSync(inProject('jest'));
  writeInProject('jest/values.test.js', JEST_FILE);
  const config = { roots: ['jest'], setupFiles: ['es-typeclasses/auto'], transform: {}, cacheDirectory: 'jest-cache' };
  const { stdout } = run(process.execPath, [
    fromPackages('jest/bin/jest.js'),
    '--json',
    '--no-watchman',
    `--config=${JSON.stringify(config)}`,
  ]);
  const results = JSON.parse(stdout).testResults.flatMap(({ assertionResults }) => assertionResults);
  t.equal(results.length, 3, 'its tests ran');
  for (const { title, failureMessages } of results) t.deepEqual(failureMessages, [], title);
});

test('crocks', (t) => {
  const answers = beside('crocks', (path) => {
    const { isApply, liftA2, Maybe, sequence, traverse } = require(path);
    const ask = () => ({
      isApply: isApply([]),
      results: [
        liftA2((a) => (b) => a + b, [1, 2], [10, 20]),
        sequence(Array, [[1, 2], [3]]),
        traverse(Maybe, Maybe.Just, [1, 2]).toString(),
        Maybe.Just([1, 2]).sequence(Array).map(String),
      ],
    });
    const before = ask();
    require('es-typeclasses/auto');
    return [before, ask()];
  });
  t.deepEqual(
    answers.map(({ isApply }) => isApply),
    [false, true],
    'the known limit: isApply([]) turns true',
  );
  t.deepEqual(answers[1].results, answers[0].results, 'liftA2, sequence and traverse answer as before');
});

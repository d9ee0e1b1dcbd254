import { test } from '../test/support/index.mjs';
import { withLibraries } from './support/programs.mjs';

test('SES', (t) => {
  for (const when of ['before', 'after']) {
    const vetted = withLibraries((library, loaded) => {
      library('ses');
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
    }, when);
    const expected = [true, '[[1], Pair(-4n)(1n), Just(["1"]), [2]]', ['1']];
    t.deepEqual(vetted, expected, `a shim before hardening stays, if loaded ${when} the repair`);
  }

  const locked = withLibraries((library) => {
    library('ses');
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

test('lockdown removes the methods that were installed before it', (t) => {
  const types = withLibraries((library) => {
    require('es-typeclasses/auto');
    const { _map_ } = require('es-typeclasses/prelude');
    const before = [typeof [].ap, typeof [][_map_]];
    library('ses');
    globalThis.lockdown({ reporting: 'none' });
    return [before, [typeof [].ap, typeof [][_map_]]];
  });
  t.deepEqual(types, [
    ['function', 'function'],
    ['undefined', 'undefined'],
  ]);
});

// Values kept in a store. Each known limit is held with its way round.
import { test } from '../test/support/index.mjs';
import { withLibraries } from './support/programs.mjs';
import { compileAndRun } from './support/typed-programs.mjs';

test('MobX', (t) => {
  const answers = withLibraries((library) => {
    const { autorun, observable, runInAction } = library('mobx');
    const { Just, Nothing } = require('es-typeclasses/prelude');
    const { equals, show } = require('es-typeclasses/pure');
    const store = observable({ user: Nothing });
    const seen = [];
    autorun(() => seen.push(store.user === Nothing || String(store.user)));
    runInAction(() => {
      store.user = Just(1);
    });
    runInAction(() => {
      store.user = Nothing;
    });
    const make = () => ({ list: [1], map: new Map([['a', 1]]), set: new Set([1]) });
    return [
      seen,
      equals(observable(make()), make()),
      show(observable(make())) === show(make()),
      JSON.stringify(Just(observable({ a: 1 }))) === JSON.stringify(Just({ a: 1 })),
    ];
  });
  t.deepEqual(
    answers,
    [[true, 'Just(1)', true], true, true, true],
    'Nothing stays itself, and observables are plain data',
  );
});

test('Vue', (t) => {
  const [seen, isEqual] = withLibraries((library) => {
    const { reactive, ref, watchSyncEffect } = library('vue');
    const { Just, Nothing } = require('es-typeclasses/prelude');
    const user = ref(Just({ age: 1 }));
    const ages = [];
    watchSyncEffect(() => ages.push(user.value.maybe(null, ({ age }) => age)));
    user.value.value.age = 2;
    user.value = user.value.map(() => reactive({ age: 3 }));
    user.value.value.age = 4;
    user.value = Nothing;
    const make = () => ({ map: new Map([['a', Just(1)]]) });
    return [ages, require('es-typeclasses/pure').equals(reactive(make()), make())];
  });
  t.deepEqual(seen, [1, 3, 4, null], 'a change inside a value is missed, unless the part is reactive');
  t.ok(isEqual, 'a reactive object is plain data');
});

test('Immer and Redux Toolkit draft what draftable marks', (t) => {
  t.deepEqual(compileAndRun(t, 'drafts.mts'), {
    seen: 'Just("b"),Just(1),Paint,true,true,false',
    next: 'Column([Card("Paint")(Just(Owner("bc")))([])(Ratio(1n)(2n)), Card("Sand")(Nothing)([])(Ratio(1n)(2n))])',
    isShared: true,
    stored: ['Oil', 0],
    isUnchanged: true,
  });
});

test('Immer, without draftable', (t) => {
  const answers = withLibraries((library) => {
    const { produce } = library('immer');
    const { Just } = require('es-typeclasses/prelude');
    const ages = (recipe) => {
      const before = { user: Just({ age: 1 }) };
      return [produce(before, recipe), before].map(({ user }) => user.value.age);
    };
    return [
      ages((draft) => {
        draft.user.value.age = 2;
      }),
      ages((draft) => {
        draft.user = draft.user.map(
          produce((user) => {
            user.age = 2;
          }),
        );
      }),
    ];
  });
  t.deepEqual(
    answers,
    [
      [2, 2],
      [2, 1],
    ],
    'a change inside a value reaches the old state, and one through map does not',
  );
});

test("Immer's drafts of a Map and a Set", (t) => {
  const answers = withLibraries((library) => {
    const { enableMapSet, produce } = library('immer');
    const { encode } = require('es-typeclasses/prelude');
    const { equals, map, show, sum } = require('es-typeclasses/pure');
    enableMapSet();
    let seen;
    produce({ m: new Map([['a', 1]]), s: new Set([1]) }, ({ m, s }) => {
      m.set('b', 2);
      s.add(2);
      seen = [sum(m, 0), sum(s, 0), equals(m, new Map()), equals(s, new Set([2, 1])), show(map(m, String)), encode(s)];
    });
    return seen;
  });
  t.deepEqual(answers, [3, 3, false, true, 'new Map([["a", "1"], ["b", "2"]])', { $set: [1, 2] }]);
});

test('Redux Toolkit', (t) => {
  const answers = withLibraries((library) => {
    const { configureStore } = library('@reduxjs/toolkit');
    const { decode, encode, Just, Nothing } = require('es-typeclasses/prelude');
    let warnings = 0;
    console.error = () => warnings++;
    const store = configureStore({ reducer: (state = encode(Nothing), { user }) => user ?? state });
    store.dispatch({ type: 'login', user: encode(Just(1n)) });
    const encoded = [warnings, String(decode(store.getState()))];
    store.dispatch({ type: 'login', user: Just(1) });
    return [...encoded, warnings > 0];
  });
  t.deepEqual(answers, [0, 'Just(1n)', true], 'it warns of a data value, and not of an encoded one');
});

test('a draft inside a Maybe is left as a revoked proxy, unless Maybe is marked', (t) => {
  function selections(library, isMarked) {
    const { produce } = library('immer');
    const { attempt, draftable, Just, MaybeTR, Nothing } = require('es-typeclasses/prelude');
    const { maximumOn } = require('es-typeclasses/pure');
    if (isMarked) draftable(MaybeTR);
    return [(items) => Just(items[0]), (items) => maximumOn(items, ({ n }) => n)].map((select) => {
      const { selected } = produce({ items: [{ n: 1 }, { n: 2 }], selected: Nothing }, (draft) => {
        draft.selected = select(draft.items);
      });
      return attempt(() => selected.value.n).either(({ message }) => /revoked/.test(message) && 'revoked', Number);
    });
  }
  t.deepEqual(withLibraries(selections, false), ['revoked', 'revoked']);
  t.deepEqual(withLibraries(selections, true), [1, 2]);
});

test("Redux Toolkit's entity adapter keeps a constructor only through setOne", (t) => {
  const names = withLibraries((library) => {
    const { createEntityAdapter } = library('@reduxjs/toolkit');
    const { draftable, Type } = require('es-typeclasses/prelude');
    const Task = Type('Task', [{ Open: { id: Number } }, { Done: { id: Number } }]);
    draftable(Task);
    return [{}, { sortComparer: (a, b) => a.id - b.id }].map((options) => {
      const adapter = createEntityAdapter(options);
      const state = adapter.addOne(adapter.getInitialState(), Task.Open(1));
      const done = Task.Done(1);
      return [
        adapter.upsertOne(state, done),
        adapter.updateOne(state, { id: 1, changes: done }),
        adapter.setOne(state, done),
      ].map(({ entities }) => entities[1].constructor.name);
    });
  });
  t.deepEqual(
    names,
    [
      ['Object', 'Object', 'Done'],
      ['Open', 'Open', 'Done'],
    ],
    'the other two lose it, or keep the old one',
  );
});

test('a slice whose whole state is Nothing needs its reducers to return the state', (t) => {
  const outcomes = withLibraries((library) => {
    const { createSlice } = library('@reduxjs/toolkit');
    const { attempt, Nothing } = require('es-typeclasses/prelude');
    function outcomeOf(initialState, ignore) {
      const { actions, reducer } = createSlice({ name: 'user', initialState, reducers: { ignore } });
      return attempt(() => reducer(undefined, actions.ignore())).either(
        ({ message }) => message,
        (state) => String(state.user ?? state),
      );
    }
    return [outcomeOf(Nothing, () => {}), outcomeOf(Nothing, (state) => state), outcomeOf({ user: Nothing }, () => {})];
  });
  t.deepEqual(outcomes, ['A case reducer on a non-draftable value must not return undefined', 'Nothing', 'Nothing']);
});

test('the arrays of MobX 6 without proxies are no arrays, and a copy is one', (t) => {
  const answers = withLibraries((library) => {
    require('es-typeclasses/auto');
    const { _sort_, attempt } = require('es-typeclasses/prelude');
    const { equals, sort } = require('es-typeclasses/pure');
    const { configure, observable, toJS } = library('mobx6');
    configure({ useProxies: 'never' });
    const list = observable([2, 1]);
    const outcome = (action) => attempt(action).either(String, (result) => result);
    return [
      [() => list[_sort_](), () => sort(list), () => equals(list, [2, 1])].map(outcome),
      [list.slice()[_sort_](), sort(Array.from(list)), equals(toJS(observable({ list })), { list: [2, 1] })],
    ];
  });
  t.match(answers[0][0], /^TypeError: sort needs a receiver of type Array/);
  t.match(answers[0][1], /needs a receiver of type Array/);
  t.equal(answers[0][2], false);
  t.deepEqual(answers[1], [[1, 2], [1, 2], true]);
});

test('Automerge hides the installed methods inside a change, and /pure works there', (t) => {
  const answers = withLibraries((library) => {
    require('es-typeclasses/auto');
    const { _sort_ } = require('es-typeclasses/prelude');
    const { equals, sort, sum } = require('es-typeclasses/pure');
    const { change, from } = library('@automerge/automerge');
    const tried = ({ list }) => [typeof list[_sort_], sort(list), sum(list, 0), equals(list, [2, 1])];
    const document = from({ list: [2, 1] });
    const results = [tried(document)];
    change(document, (draft) => results.push(tried(draft)));
    return results;
  });
  t.deepEqual(answers, [
    ['function', [1, 2], 3, true],
    ['undefined', [1, 2], 3, true],
  ]);
});

import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, test } from '../support/index.mjs';

test('any thenable counts as a Promise, and is listened to once', async (t) => {
  let runs = 0;
  const run = (value, ...listeners) => {
    runs++;
    return (value < 0 ? Promise.reject(value) : Promise.resolve(value)).then(...listeners);
  };
  class Query {
    constructor(value) {
      this.then = (...listeners) => run(value, ...listeners);
    }
  }
  class LazyPromise extends Promise {
    then(...listeners) {
      return run(this.value, ...listeners);
    }
  }
  const lazy = (value) => Object.assign(new LazyPromise(() => {}), { value });
  for (const query of [(value) => new Query(value), (value) => ({ ...new Query(value) }), lazy]) {
    for (const [action, expected, count] of [
      [() => F.traverse([1, 2, 3], Promise, query), [1, 2, 3], 3],
      [() => F.traverse([1], Promise, query), [1], 1],
      [() => F.traverse([1, -2, -3], Promise, query).catch(String), '-2', 3],
      [() => F.sequence({ a: query(1), b: query(2) }, Promise), { a: 1, b: 2 }, 2],
      [() => F.traverse(P.Just(1), Promise, query), P.Just(1), 1],
      [() => F.chain(Promise.resolve(1), query), 1, 1],
      [() => F.chain(query(1), query), 1, 2],
      [() => F.keep(query(1), query(2)), 2, 2],
      [() => F.ap(query(1), query(String)), '1', 2],
      [() => P.fromPromise(() => query(1)), P.Right(1), 1],
    ]) {
      runs = 0;
      same(t, [await action(), runs], [expected, count], String(action));
    }
  }
  same(t, await F.map(new Query(1), String), '1');
});

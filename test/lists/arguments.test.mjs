// The habits of lodash's users, and the advice that each gets.
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, shimmedTest, test, throws } from '../support/index.mjs';
import { methodsOf } from '../support/listing.mjs';

const ARGUMENTS = { elem: 2, sum: 0, product: 1, difference: [2], intersection: [2], zip: [7], chunksOf: 2 };
const argumentsOf = ({ name, arity }) => [ARGUMENTS[name] ?? Math.abs, 0].slice(0, arity);
const key = (x) => -x;

shimmedTest('a function after the last argument is refused, and an index is not', (t) => {
  for (const method of methodsOf('Lists')) {
    const { name } = method;
    const args = argumentsOf(method);
    const message = new RegExp(`^${name} needs no further argument, got Function key\\. [A-Z]`);
    throws(t, () => F[name]([], ...args, key), TypeError, message);
    throws(t, () => [][method.key](...args, key), TypeError, message);
    same(t, F[name]([], ...args, 0, [[]]), F[name]([], ...args), `${name} passes over what map adds`);
  }
  throws(t, () => F.descending(key, key), TypeError, /^descending needs no further argument/);
  throws(t, () => F.reduce([], key, 0, key), TypeError, /^reduce needs no further argument/);
  same(t, [[2, 1]].map(F.sort), [[1, 2]]);
  same(t, [[1], [2]].reduce(F.zip), [[1, 2]]);
});

shimmedTest('a third list is refused', (t) => {
  for (const name of ['zip', 'difference', 'intersection']) {
    const message = new RegExp(`^${name} needs no further argument, got (Array|Set)\\. .*third list`);
    throws(t, () => F[name]([1], [1], [1]), TypeError, message);
    throws(t, () => [1][P[`_${name}_`]]([1], new Set()), TypeError, message);
  }
});

test('the way that each message gives works', (t) => {
  const xs = [3, -1, 2, 1];
  for (const [name, advice, result, expected] of [
    ['sort', /use sortOn, with descending/, F.sortOn(xs, F.descending(Number)), [3, 2, 1, -1]],
    ['unique', /use uniqueOn$/, F.uniqueOn(xs, Math.abs), [3, -1, 2]],
    ['maximum', /use maximumOn$/, F.maximumOn(xs, key), P.Just(-1)],
  ]) {
    throws(t, () => F[name](xs, key), TypeError, advice);
    same(t, result, expected);
  }
  throws(t, () => F.sortOn(xs, Math.abs, key), TypeError, /one function that returns an array of them$/);
  same(
    t,
    F.sortOn(xs, (x) => [Math.abs(x), key(x)]),
    [1, -1, 2, 3],
  );
});

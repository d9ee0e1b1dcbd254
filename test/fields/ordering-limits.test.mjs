import { Field, LT, Ord } from 'es-typeclasses/prelude';
import { compare, sort } from 'es-typeclasses/pure';
import { test, throws } from '../support/index.mjs';
import { typeWith } from '../support/one-constructor.mjs';

test('a derived Ord cannot order a Map or a record of any keys, and a written one can', (t) => {
  for (const [Container, make, entriesOf] of [
    [Map, (n) => new Map([['a', n]]), (map) => [...map]],
    [Object, (n) => ({ a: n }), Object.entries],
  ]) {
    const T = typeWith({ table: Field.of(Container, Number) });
    const order = () => compare(T.K(make(1)), T.K(make(2)));
    throws(t, order, TypeError, new RegExp(`^compare needs an instance of Ord, got ${Container.name}`));
    Ord(T)({
      compare(other) {
        return compare(sort(entriesOf(this.table)), sort(entriesOf(other.table)));
      },
    });
    t.equal(order(), LT);
  }
});

import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { test, throws } from '../support/index.mjs';

const USES = [
  ['Eq', (a, b) => F.equals(a, b)],
  ['Eq', (a, b) => F.unique([a, b])],
  ['Ord', (a, b) => F.lt(a, b)],
  ['Ord', (a, b) => F.compare(a, b)],
  ['Ord', (a, b) => F.sort([a, b])],
  ['Show', (a) => F.show([a])],
];

function dataType() {
  const T = P.Type('Card', [{ Card: ['rank'] }]);
  return [T, T.Card];
}

function ordinaryClass() {
  class Card {
    rank = 1;
  }
  return [Card, () => new Card()];
}

test('a type that lacks Eq, Ord or Show is pointed to derive, and that mends it', (t) => {
  for (const [className, use] of USES) {
    for (const [T, make] of [dataType(), ordinaryClass()]) {
      const message = new RegExp(`needs an instance of ${className}, got Card\\. derive\\(T, ${className}\\)`);
      throws(t, () => use(make(1), make(1)), TypeError, message);
      P.derive(T, P[className]);
      t.doesNotThrow(() => use(make(1), make(1)));
    }
    throws(t, () => use(new WeakMap(), new WeakMap()), TypeError, /got WeakMap$/);
  }
  throws(t, () => F.sort([{}, {}]), TypeError, /got Object\. To go by a key, use sortOn$/);
});

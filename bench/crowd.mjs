// Uses many other types and callbacks, so that code which all types share has seen too many shapes to specialise.
import 'es-typeclasses/auto';
import * as P from 'es-typeclasses/prelude';

const callbacks = [(x) => x, (x) => [x], (x) => ({ x }), (x) => `${typeof x}`, (x) => x === 0, () => 0.5];

const values = Array.from({ length: 24 }, (_, i) => {
  const T = P.derive(P.Type(`T${i}`, [{ Make: [`a${i}`, `b${i}`] }]), P.Eq, P.Ord, P.Show);
  P.Functor(T)({
    map(f) {
      return T.Make(this[`a${i}`])(f(this[`b${i}`]));
    },
  });
  return () => T.Make(i)('b');
});
const others = [
  () => 1.5,
  () => 2,
  () => 'a',
  () => 1n,
  () => true,
  () => [1],
  () => P.Right(1),
  () => P.Rational(1n)(2n),
];

for (let round = 0; round < 300; round++) {
  for (const make of [...values, ...others]) {
    const [a, b] = [make(), make()];
    for (const key of [P._equals_, P._lt_, P._plus_, P._safeDiv_, P._append_]) a[key]?.(b);
    [a, P.Just(a)][P._equals_]([b, P.Just(b)]);
    callbacks.ap(a);
    for (const f of callbacks) {
      a[P._map_]?.(f);
      [a, b][P._map_](f)[P._chain_]((x) => [x]);
      P.Just(a)[P._map_](f)[P._chain_](P.Just);
    }
  }
}

import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import fc from 'fast-check';
import { same, test, throws } from '../support/index.mjs';
import { holds } from '../support/properties.mjs';

const { Int53, Int53TR, Just, Nothing, SafeInt53 } = P;
const MAX = Number.MAX_SAFE_INTEGER;

const near = (centre) => fc.integer({ min: -2, max: 2 }).map((n) => centre + n);
const wholes = fc.oneof(fc.maxSafeInteger(), ...[0, MAX - 2, 2 - MAX, 2 ** 52, 94_906_266].map(near));

/** The result as a BigInt, or the name of the error. */
const outcome = (action) => P.attempt(action).either(({ name }) => name, F.toBigInt);

test('Int53 computes as BigInt does, or is a RangeError', (t) => {
  for (const name of [
    'plus',
    'minus',
    'times',
    'quot',
    'rem',
    'div',
    'mod',
    'negate',
    'abs',
    'signum',
    'succ',
    'pred',
    'min',
  ]) {
    holds(t, name, wholes, wholes, (a, b) => {
      const exact = outcome(() => F[name](BigInt(a), BigInt(b)));
      return outcome(() => F[name](Int53(a), Int53(b))) === (exact > MAX || exact < -MAX ? 'RangeError' : exact);
    });
  }
});

test('the bounds of Int53', (t) => {
  same(
    t,
    [F.minBound(Int53TR), F.maxBound(Int53TR), Int53(-0), F.times(Int53(-1), Int53(0))],
    [-MAX, MAX, 0, 0].map(Int53),
  );
  same(t, [MAX, MAX + 1, 0.5, NaN].map(SafeInt53), [Just(Int53(MAX)), Nothing, Nothing, Nothing]);
  same(t, [[...F.enumFrom(Int53(MAX - 1))], F.safeSucc(Int53(MAX))], [[MAX - 1, MAX].map(Int53), Nothing]);
  throws(
    t,
    () => Int53(MAX + 1),
    RangeError,
    'Int53 needs a whole number within ±(2 ** 53 - 1), got Number 9007199254740992',
  );
  throws(t, () => F.fromBigInt(Int53TR, 2n ** 53n), RangeError, /^fromBigInt needs a whole number within/);
  throws(t, () => SafeInt53(1n), TypeError, 'SafeInt53 needs an argument of type Number, got BigInt 1');
});

test('a Ratio of Int53s', (t) => {
  const ratio = (num, den) => P.Ratio(Int53(num))(Int53(den));
  same(t, F.plus(ratio(1, 3), ratio(1, 6)), ratio(1, 2));
  throws(t, () => F.plus(ratio(MAX, 1), ratio(1, 1)), RangeError, /within ±/);
});

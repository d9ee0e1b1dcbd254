import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, test } from '../support/index.mjs';

const { Just } = P;

test('the edges of numbers', (t) => {
  same(t, [...P.Enumeration(Just(Object(2n)))([])], [0n, 1n]);
  same(t, F.safeDividedBy(P.RatioTR.POSITIVE_INFINITY(), P.Rational(0n)(1n)), P.Nothing);
  same(
    t,
    [F.safeFromRational(Number, P.Rational(10n ** 400n)(1n)), F.safeToEnum(Number, 10n ** 400n)],
    [P.Nothing, P.Nothing],
  );
  same(t, F.antilog(1, Infinity), NaN);
});

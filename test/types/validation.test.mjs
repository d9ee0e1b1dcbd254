import { attempt, Invalid, Valid, ValidationTR } from 'es-typeclasses/prelude';
import { test, throws } from '../support/index.mjs';

test("orThrow gives a Valid's value, and throws an Invalid's errors", (t) => {
  t.deepEqual([Valid(1).orThrow(), ValidationTR.orThrow(Valid(2))], [1, 2]);
  const errors = ['too short'];
  throws(t, () => Invalid(errors).orThrow(), Error, 'orThrow needs a Valid, got Invalid(["too short"])');
  t.equal(attempt(() => Invalid(errors).orThrow()).value.cause, errors);
  const error = new RangeError('x');
  t.equal(attempt(() => Invalid(error).orThrow()).value, error);
});

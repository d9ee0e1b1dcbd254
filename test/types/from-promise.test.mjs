import * as P from 'es-typeclasses/prelude';
import { same, test, throws } from '../support/index.mjs';

test('fromPromise takes a function, and catches a throw as well as a rejection', async (t) => {
  const actions = [() => 1, async () => 1, () => P.$_THROW_$(2), async () => P.$_THROW_$(2)];
  same(t, await Promise.all(actions.map(P.fromPromise)), [P.Right(1), P.Right(1), P.Left(2), P.Left(2)]);
  throws(t, () => P.fromPromise(P.Nothing), TypeError, 'fromPromise needs a Promise, got Maybe (Nothing)');
});

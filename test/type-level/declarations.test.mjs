import { emitEveryUse } from '../support/declarations.mjs';
import { test } from '../support/index.mjs';
import { TSC } from '../support/types.mjs';

test('the declarations of a use of every export are emitted, from its own entry point alone', (t) => {
  // The known limit: TypeScript 7 miswrites the type of another name for a function of /pure.
  const errors = emitEveryUse(t, TSC).filter((error) => !error.includes("A 'this' type is available only"));
  t.deepEqual(errors, [], 'and they compile');
});

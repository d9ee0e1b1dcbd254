import { inNewProcess, test } from '../support/index.mjs';

test('/implementation calls a method that is named class', (t) => {
  const results = inNewProcess(() =>
    require('es-typeclasses/implementation').call(
      [
        {
          class(x) {
            return x;
          },
        }.class,
      ],
      1,
    ),
  );
  t.deepEqual(results, [1]);
});

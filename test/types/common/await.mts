import { Do } from 'es-typeclasses/prelude';
import { is, some } from '../exact.mjs';

is<Promise<number>>()(
  Do(Promise, function* ($) {
    return yield* $(some<number | Promise<number>>());
  }),
);

import { inspect } from 'node:util';
import { ZipArray } from 'es-typeclasses/zip-array';
import { test } from '../support/index.mjs';

test("a ZipArray's log keeps to Node's limits", (t) => {
  t.equal(inspect(ZipArray([1, 2, 3]), { maxArrayLength: 1 }), 'ZipArray([1,... 2 more items])');
  const cyclic = ZipArray([[]]);
  cyclic.value[0].push(cyclic);
  t.equal(inspect(cyclic, { depth: null }), 'ZipArray([[ [Circular] ]])');
});

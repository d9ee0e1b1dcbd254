/*---
esid: sec-array.prototype.ap
description: A hole stays a hole.
---*/

function one() {
  return 1;
}
var fns = new Array(3);
fns[1] = one;
var result = fns.ap();
assert.sameValue(result.length, 3);
assert.compareArray(Object.keys(result), ['1']);

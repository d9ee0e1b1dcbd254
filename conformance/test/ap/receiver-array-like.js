/*---
esid: sec-array.prototype.ap
description: The receiver may be any array-like object.
---*/

function one() {
  return 1;
}
var result = Array.prototype.ap.call({ 0: one, 1: String, 2: one, length: 2 }, 5);
assert(Array.isArray(result));
assert.compareArray(result, [1, '5']);

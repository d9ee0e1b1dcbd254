/*---
esid: sec-array.prototype.ap
description: A negative length is zero.
---*/

function one() {
  return 1;
}
assert.compareArray(Array.prototype.ap.call({ 0: one, length: -4294967295 }), []);
assert.compareArray(Array.prototype.ap.call({ 0: one, length: -Infinity }), []);

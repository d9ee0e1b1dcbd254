/*---
esid: sec-array.prototype.ap
description: An undefined or null receiver is a TypeError.
---*/

assert.sameValue(typeof Array.prototype.ap, 'function');
assert.throws(TypeError, function () {
  Array.prototype.ap.call(undefined, 1);
});
assert.throws(TypeError, function () {
  Array.prototype.ap.call(null, 1);
});

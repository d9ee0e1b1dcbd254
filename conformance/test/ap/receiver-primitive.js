/*---
esid: sec-array.prototype.ap
description: A primitive receiver is boxed.
---*/

assert.compareArray(Array.prototype.ap.call(true, 1), []);
assert.compareArray(Array.prototype.ap.call(7, 1), []);
assert.compareArray(Array.prototype.ap.call('', 1), []);
assert.throws(TypeError, function () {
  Array.prototype.ap.call('a', 1);
});

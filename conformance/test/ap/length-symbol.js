/*---
esid: sec-array.prototype.ap
description: A Symbol as the length is a TypeError.
features: [Symbol]
---*/

var ap = Array.prototype.ap;
assert.sameValue(typeof ap, 'function');
assert.throws(TypeError, function () {
  ap.call({ length: Symbol() });
});

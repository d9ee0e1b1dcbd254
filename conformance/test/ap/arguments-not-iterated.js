/*---
esid: sec-array.prototype.ap
description: The arguments are passed on without the array iterator.
features: [Symbol.iterator]
---*/

var iterate = Array.prototype[Symbol.iterator];
var result;
Array.prototype[Symbol.iterator] = function () {
  throw new Test262Error();
};
try {
  result = [Math.max].ap(1, 2);
} finally {
  Array.prototype[Symbol.iterator] = iterate;
}
assert.compareArray(result, [2]);

/*---
esid: sec-array.prototype.ap
description: Results are defined, so an inherited setter does not run.
---*/

var fns = [String];
var result;
Object.defineProperty(Array.prototype, '0', {
  set: function () {
    throw new Test262Error();
  },
  configurable: true,
});
try {
  result = fns.ap(1);
} finally {
  delete Array.prototype[0];
  Array.prototype.length = 0;
}
assert.compareArray(result, ['1']);

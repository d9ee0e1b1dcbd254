/*---
esid: sec-array.prototype.ap
description: The receiver's map property is not used.
---*/

function one() {
  return 1;
}
var fns = [one];
fns.map = function () {
  throw new Test262Error();
};
assert.compareArray(fns.ap(), [1]);

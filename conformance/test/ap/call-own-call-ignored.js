/*---
esid: sec-array.prototype.ap
description: A function's own call and apply properties are not used.
---*/

function one() {
  return 1;
}
one.call = function () {
  throw new Test262Error();
};
one.apply = one.call;
assert.compareArray([one].ap(0), [1]);
assert.compareArray([one].ap(0, 0), [1]);

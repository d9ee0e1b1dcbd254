/*---
esid: sec-array.prototype.ap
description: The receiver is not written to.
---*/

function one() {
  return 1;
}
var fns = Object.freeze([one]);
assert.compareArray(fns.ap(), [1]);
assert.sameValue(fns[0], one);

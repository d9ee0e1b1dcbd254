/*---
esid: sec-array.prototype.ap
description: An inherited element is called.
---*/

function one() {
  return 1;
}
var fns = Object.create({ 0: one });
fns.length = 1;
assert.compareArray(Array.prototype.ap.call(fns), [1]);

/*---
esid: sec-array.prototype.ap
description: A function may call ap itself.
---*/

function inner(a, b) {
  return [Math.min].ap(a + 10, b + 10)[0];
}
assert.compareArray([inner, Math.max].ap(1, 2), [11, 2]);

/*---
esid: sec-array.prototype.ap
description: The length goes through ToLength.
---*/

function one() {
  return 1;
}
function count(length) {
  return Array.prototype.ap.call({ 0: one, 1: one, 2: one, length: length }).length;
}
assert.sameValue(count('2'), 2);
assert.sameValue(count(2.9), 2);
assert.sameValue(count(true), 1);
assert.sameValue(count({ valueOf: one }), 1);
assert.sameValue(count(undefined), 0);
assert.sameValue(count(NaN), 0);

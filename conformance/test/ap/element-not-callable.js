/*---
esid: sec-array.prototype.ap
description: An element that is not callable is a TypeError when it is reached.
---*/

var calls = 0;
function count() {
  calls++;
}
[undefined, null, 3, 'f', {}, { call: count, apply: count }].forEach(function (element) {
  calls = 0;
  assert.throws(TypeError, function () {
    [count, element, count].ap();
  });
  assert.sameValue(calls, 1);
});

/*---
esid: sec-array.prototype.ap
description: Each function is called in order, and its result takes its place.
---*/

var order = [];
function noting(name) {
  return function (x) {
    order.push(name);
    return name + x;
  };
}
var fns = [noting('a'), noting('b')];
var result = fns.ap(1);
assert.compareArray(result, ['a1', 'b1']);
assert.compareArray(order, ['a', 'b']);
assert(Array.isArray(result) && result !== fns);

/*---
esid: sec-array.prototype.ap
description: An empty array gives a new empty array.
---*/

var fns = [];
assert.compareArray(fns.ap(1), []);
assert(fns.ap(1) !== fns);

/*---
esid: sec-array.prototype.ap
description: An array argument is not spread.
---*/

function list() {
  return Array.prototype.slice.call(arguments);
}
var array = [1, 2];
assert.compareArray([list].ap(array)[0], [array]);

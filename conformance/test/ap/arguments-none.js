/*---
esid: sec-array.prototype.ap
description: With no argument, each function gets none.
---*/

function list() {
  return Array.prototype.slice.call(arguments);
}
assert.compareArray([list].ap()[0], []);

/*---
esid: sec-array.prototype.ap
description: An undefined argument is passed on.
---*/

function list() {
  return Array.prototype.slice.call(arguments);
}
assert.compareArray([list].ap(undefined)[0], [undefined]);

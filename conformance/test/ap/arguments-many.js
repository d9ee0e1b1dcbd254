/*---
esid: sec-array.prototype.ap
description: Every argument is passed on, with no index or array after them.
---*/

function list() {
  return Array.prototype.slice.call(arguments);
}
assert.compareArray([list].ap(1, null, 'c')[0], [1, null, 'c']);

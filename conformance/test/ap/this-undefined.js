/*---
esid: sec-array.prototype.ap
description: Each function gets undefined as this.
---*/

function self() {
  'use strict';
  return this;
}
assert.compareArray([self].ap(), [undefined]);
assert.compareArray([self].ap(1), [undefined]);
assert.compareArray([self].ap(1, 2), [undefined]);

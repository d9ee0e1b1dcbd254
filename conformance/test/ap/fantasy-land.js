/*---
esid: sec-array.prototype.ap
description: The Fantasy Land twin takes every combination, and is not enumerable.
includes: [shapes.js]
---*/

assert.compareArray([1, 2]['fantasy-land/ap']([String, Math.abs]), ['1', '2', 1, 2]);
assertAttributes(Array.prototype, 'fantasy-land/ap', 'writable configurable');

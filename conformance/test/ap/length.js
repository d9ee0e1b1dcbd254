/*---
esid: sec-array.prototype.ap
description: The length is 1.
includes: [shapes.js]
---*/

assert.sameValue(Array.prototype.ap.length, 1);
assertAttributes(Array.prototype.ap, 'length', 'configurable');

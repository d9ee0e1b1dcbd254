/*---
esid: sec-array.prototype.ap
description: The name is "ap".
includes: [shapes.js]
---*/

assert.sameValue(Array.prototype.ap.name, 'ap');
assertAttributes(Array.prototype.ap, 'name', 'configurable');

/*---
esid: sec-array.prototype.ap
description: The method is listed in @@unscopables.
includes: [shapes.js]
features: [Symbol.unscopables]
---*/

var unscopables = Array.prototype[Symbol.unscopables];
assert.sameValue(unscopables.ap, true);
assertAttributes(unscopables, 'ap', 'writable enumerable configurable');

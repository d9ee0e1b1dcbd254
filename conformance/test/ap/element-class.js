/*---
esid: sec-array.prototype.ap
description: A class is callable, and throws its own TypeError.
features: [class]
---*/

assert.sameValue([].ap().length, 0);
assert.throws(TypeError, () => [class {}].ap());

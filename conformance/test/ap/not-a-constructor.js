/*---
esid: sec-array.prototype.ap
description: The method is not a constructor.
includes: [shapes.js]
features: [Reflect.construct]
---*/

assert.sameValue(isConstructor(Array.prototype.ap), false);
assert.sameValue('prototype' in Array.prototype.ap, false);

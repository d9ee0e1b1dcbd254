/*---
esid: sec-array.prototype.ap
description: No key of the shim shows in for-in.
---*/

var keys = [];
for (var name in [7]) keys.push(name);
assert.sameValue(typeof Array.prototype.ap, 'function');
assert.compareArray(keys, ['0']);

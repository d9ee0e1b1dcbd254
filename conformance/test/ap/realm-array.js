/*---
esid: sec-array.prototype.ap
description: Another realm's array gives an array of this realm.
features: [cross-realm]
---*/

var other = $262.createRealm().global;
var result = Array.prototype.ap.call(other.Array.of(String), 1);
assert.sameValue(Object.getPrototypeOf(result), Array.prototype);
assert.compareArray(result, ['1']);

/*---
esid: sec-array.prototype.ap
description: Another realm's function is callable.
features: [cross-realm]
---*/

assert.compareArray([$262.createRealm().global.String].ap(1), ['1']);

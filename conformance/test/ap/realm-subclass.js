/*---
esid: sec-array.prototype.ap
description: A subclass of another realm's Array is kept.
features: [class, cross-realm]
---*/

class Fns extends $262.createRealm().global.Array {}
assert(Array.prototype.ap.call(Fns.of(String), 1) instanceof Fns);

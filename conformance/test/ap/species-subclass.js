/*---
esid: sec-array.prototype.ap
description: A subclass gives an instance of itself.
features: [class, Symbol.species]
---*/

class Fns extends Array {}
const result = Fns.of(String).ap(1);
assert(result instanceof Fns);
assert.compareArray(result, ['1']);

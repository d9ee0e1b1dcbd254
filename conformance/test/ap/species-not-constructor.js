/*---
esid: sec-array.prototype.ap
description: A species that is not a constructor is a TypeError.
includes: [species.js]
features: [Symbol.species]
---*/

assert.compareArray(withSpecies(Array).ap(1), ['1']);
assert.throws(TypeError, function () {
  withSpecies({}).ap(1);
});

/*---
esid: sec-array.prototype.ap
description: A result that cannot take a property is a TypeError.
includes: [species.js]
features: [Symbol.species]
---*/

assert.compareArray(withSpecies(Array).ap(1), ['1']);
assert.throws(TypeError, function () {
  withSpecies(function () {
    return Object.preventExtensions({});
  }).ap(1);
});

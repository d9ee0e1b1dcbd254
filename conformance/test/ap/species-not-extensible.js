/*---
esid: sec-array.prototype.ap
description: A result that cannot take a property is a TypeError.
features: [Symbol.species, CreateDataProperty]
---*/

function withSpecies(species) {
  var fns = [String];
  fns.constructor = {};
  fns.constructor[Symbol.species] = species;
  return fns;
}
assert.compareArray(withSpecies(Array).ap(1), ['1']);
assert.throws(TypeError, function () {
  withSpecies(function () {
    return Object.preventExtensions({});
  }).ap(1);
});

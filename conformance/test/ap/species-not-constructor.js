/*---
esid: sec-array.prototype.ap
description: A species that is not a constructor is a TypeError.
features: [Symbol.species]
---*/

function withSpecies(species) {
  var fns = [String];
  fns.constructor = {};
  fns.constructor[Symbol.species] = species;
  return fns;
}
assert.compareArray(withSpecies(Array).ap(1), ['1']);
assert.throws(TypeError, function () {
  withSpecies({}).ap(1);
});

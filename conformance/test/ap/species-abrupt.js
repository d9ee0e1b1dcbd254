/*---
esid: sec-array.prototype.ap
description: An error from the species is passed on.
features: [Symbol.species]
---*/

function withSpecies(species) {
  var fns = [String];
  fns.constructor = {};
  fns.constructor[Symbol.species] = species;
  return fns;
}
assert.throws(Test262Error, function () {
  withSpecies(function () {
    throw new Test262Error();
  }).ap(1);
});

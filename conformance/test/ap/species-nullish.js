/*---
esid: sec-array.prototype.ap
description: A null or undefined species gives a plain array.
features: [Symbol.species]
---*/

function withSpecies(species) {
  var fns = [String];
  fns.constructor = {};
  fns.constructor[Symbol.species] = species;
  return fns;
}
assert.sameValue(Object.getPrototypeOf(withSpecies(null).ap(1)), Array.prototype);
assert.sameValue(Object.getPrototypeOf(withSpecies(undefined).ap(1)), Array.prototype);

/*---
description: An array of one function, whose constructor has the given species.
defines: [withSpecies]
---*/

function withSpecies(species) {
  var fns = [String];
  fns.constructor = {};
  fns.constructor[Symbol.species] = species;
  return fns;
}

/*---
esid: sec-array.prototype.ap
description: The species is constructed with the length, and its length is not set.
includes: [species.js]
features: [Symbol.species]
---*/

var given;
var made = {};
var result = withSpecies(function () {
  given = arguments;
  return made;
}).ap(1);
assert.sameValue(result, made);
assert.compareArray(given, [1]);
assert.compareArray(Object.keys(made), ['0']);

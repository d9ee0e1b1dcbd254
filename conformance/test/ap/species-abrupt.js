/*---
esid: sec-array.prototype.ap
description: An error from the species is passed on.
includes: [species.js]
features: [Symbol.species]
---*/

assert.throws(Test262Error, function () {
  withSpecies(function () {
    throw new Test262Error();
  }).ap(1);
});

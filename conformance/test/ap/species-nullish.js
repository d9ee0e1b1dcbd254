/*---
esid: sec-array.prototype.ap
description: A null or undefined species gives a plain array.
includes: [species.js]
features: [Symbol.species]
---*/

assert.sameValue(Object.getPrototypeOf(withSpecies(null).ap(1)), Array.prototype);
assert.sameValue(Object.getPrototypeOf(withSpecies(undefined).ap(1)), Array.prototype);

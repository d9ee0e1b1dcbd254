/*---
esid: sec-array.prototype.ap
description: An element added past the first length is not called.
---*/

var fns = [
  function () {
    fns.push(function () {
      throw new Test262Error();
    });
    return 1;
  },
];
assert.compareArray(fns.ap(), [1]);

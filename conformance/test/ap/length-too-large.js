/*---
esid: sec-array.prototype.ap
description: A length that no array can have is a RangeError, before any call.
---*/

assert.throws(RangeError, function () {
  Array.prototype.ap.call({
    0: function () {
      throw new Test262Error();
    },
    length: Math.pow(2, 32),
  });
});

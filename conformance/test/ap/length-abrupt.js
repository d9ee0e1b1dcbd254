/*---
esid: sec-array.prototype.ap
description: An error from reading or converting the length is passed on.
---*/

assert.throws(Test262Error, function () {
  Array.prototype.ap.call({
    get length() {
      throw new Test262Error();
    },
  });
});
assert.throws(Test262Error, function () {
  Array.prototype.ap.call({
    length: {
      valueOf: function () {
        throw new Test262Error();
      },
    },
  });
});

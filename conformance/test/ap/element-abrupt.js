/*---
esid: sec-array.prototype.ap
description: An error from reading an element is passed on.
---*/

assert.throws(Test262Error, function () {
  Array.prototype.ap.call({
    get 0() {
      throw new Test262Error();
    },
    length: 1,
  });
});

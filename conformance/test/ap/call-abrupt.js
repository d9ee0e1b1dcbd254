/*---
esid: sec-array.prototype.ap
description: An error from a function is passed on, and no later function is called.
---*/

var called = false;
assert.throws(Test262Error, function () {
  [
    function () {
      throw new Test262Error();
    },
    function () {
      called = true;
    },
  ].ap();
});
assert.sameValue(called, false);

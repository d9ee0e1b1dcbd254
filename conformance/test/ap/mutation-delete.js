/*---
esid: sec-array.prototype.ap
description: An element deleted before its turn leaves a hole.
---*/

var fns = [
  function () {
    fns.length = 1;
  },
  function () {
    throw new Test262Error();
  },
];
var result = fns.ap();
assert.sameValue(result.length, 2);
assert.sameValue(1 in result, false);

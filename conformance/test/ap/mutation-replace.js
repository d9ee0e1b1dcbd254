/*---
esid: sec-array.prototype.ap
description: An element replaced before its turn is called in its new form.
---*/

function one() {
  return 1;
}
var fns = [
  function () {
    fns[1] = one;
    return 0;
  },
  function () {
    throw new Test262Error();
  },
];
assert.compareArray(fns.ap(), [0, 1]);

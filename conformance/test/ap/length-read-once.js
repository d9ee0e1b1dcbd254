/*---
esid: sec-array.prototype.ap
description: The length is read once.
---*/

function one() {
  return 1;
}
var reads = 0;
Array.prototype.ap.call({
  0: one,
  1: one,
  get length() {
    reads++;
    return 2;
  },
});
assert.sameValue(reads, 1);

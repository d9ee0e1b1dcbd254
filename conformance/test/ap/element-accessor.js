/*---
esid: sec-array.prototype.ap
description: An accessor element is read once, just before its call.
---*/

var log = [];
function noting(index) {
  log.push('get ' + index);
  return function () {
    log.push('call ' + index);
  };
}
Array.prototype.ap.call({
  get 0() {
    return noting(0);
  },
  get 1() {
    return noting(1);
  },
  length: 2,
});
assert.compareArray(log, ['get 0', 'call 0', 'get 1', 'call 1']);

/*---
esid: sec-array.prototype.ap
description: The TypeError for an element names its index.
---*/

var fns = [];
var message = '';
fns[47] = 3;
try {
  fns.ap();
} catch (error) {
  message = error.message;
}
assert(/\b47\b/.test(message), message);

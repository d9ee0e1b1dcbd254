/*---
esid: sec-array.prototype.ap
description: An error from HasProperty is passed on.
features: [Proxy]
---*/

const fns = new Proxy([String], {
  has() {
    throw new Test262Error();
  },
});
assert.throws(Test262Error, () => Array.prototype.ap.call(fns));

/*---
esid: sec-array.prototype.ap
description: The constructor of a receiver that is not an array is not read.
---*/

assert.compareArray(
  Array.prototype.ap.call({
    length: 0,
    get constructor() {
      throw new Test262Error();
    },
  }),
  []
);

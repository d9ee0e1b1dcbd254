/*---
esid: sec-array.prototype.ap
description: The method is writable and configurable, and not enumerable.
includes: [shapes.js]
---*/

assertAttributes(Array.prototype, 'ap', 'writable configurable');

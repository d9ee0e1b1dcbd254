/*---
esid: sec-array.prototype.ap
description: Results are writable, enumerable and configurable.
includes: [shapes.js]
---*/

assertAttributes([String].ap(1), '0', 'writable enumerable configurable');

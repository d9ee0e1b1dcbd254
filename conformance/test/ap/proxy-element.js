/*---
esid: sec-array.prototype.ap
description: A Proxy of a function is callable.
features: [Proxy]
---*/

assert.compareArray([new Proxy(String, {})].ap(1), ['1']);

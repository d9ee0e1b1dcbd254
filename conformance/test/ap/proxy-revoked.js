/*---
esid: sec-array.prototype.ap
description: A revoked Proxy is a TypeError.
features: [Proxy]
---*/

const { proxy, revoke } = Proxy.revocable([], {});
assert.compareArray(Array.prototype.ap.call(proxy), []);
revoke();
assert.throws(TypeError, () => Array.prototype.ap.call(proxy));

/*---
description: Checks on the shape of a built-in method.
defines: [assertAttributes, isConstructor]
---*/

// `expected` names the attributes that are true, such as 'writable configurable'.
function assertAttributes(target, key, expected) {
  var descriptor = Object.getOwnPropertyDescriptor(target, key);
  assert(descriptor !== undefined && 'value' in descriptor, String(key) + ' should be an own data property');
  var actual = ['writable', 'enumerable', 'configurable'].filter(function (attribute) {
    return descriptor[attribute];
  });
  assert.sameValue(actual.join(' '), expected, 'Attributes of ' + String(key));
}

function isConstructor(fn) {
  try {
    Reflect.construct(Object, [], fn);
    return true;
  } catch (_) {
    return false;
  }
}

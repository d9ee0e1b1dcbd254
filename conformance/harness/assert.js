/*---
description: The assertions that the suite uses, under their test262 names.
defines: [assert]
---*/

function assert(condition, message) {
  if (condition !== true) throw new Test262Error(message || 'Expected true');
}

assert.sameValue = function (actual, expected, message) {
  var same =
    actual === expected ? actual !== 0 || 1 / actual === 1 / expected : actual !== actual && expected !== expected;
  if (!same)
    throw new Test262Error((message || 'Wrong value') + ': got ' + String(actual) + ' for ' + String(expected));
};

assert.compareArray = function (actual, expected, message) {
  assert.sameValue(actual.length, expected.length, (message || 'Array') + ', length');
  for (var i = 0; i < expected.length; i++) assert.sameValue(actual[i], expected[i], (message || 'Array') + ' at ' + i);
};

assert.throws = function (Expected, action, message) {
  var label = (message || 'Call') + ' should throw a ' + Expected.name;
  try {
    action();
  } catch (error) {
    if (error && error.constructor === Expected) return;
    throw new Test262Error(label + ', not ' + String(error));
  }
  throw new Test262Error(label);
};

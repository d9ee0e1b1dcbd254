// Writes the table-like files of the conformance suite: the same checks, for each native.
import { rmSync } from 'node:fs';
import { write } from '../files.mjs';
import { RESULTS } from './results.mjs';

const DIRECTORY = 'conformance/test/generated';

const SAMPLES = { Array: '[]', Function: 'Math.abs', String: "'a'", Number: '1', BigInt: '1n', Boolean: 'true' };

const eachMethod = (native, lines) =>
  `for (const method of methodsOf(NATIVES.${native})) {
  for (const holder of method.isConstant ? [${native}.prototype, ${native}] : [${native}.prototype]) {
    const fn = holder[method.key];
${lines.map((line) => `    ${line}`).join('\n')}
  }
}`;

const strangers = (native) => Object.entries(SAMPLES).flatMap(([other, sample]) => (other === native ? [] : [sample]));

const shapesOf = (native) => [
  [
    'prop-desc',
    'Each method is writable and configurable, and not enumerable.',
    eachMethod(native, [
      "assert.sameValue(typeof fn, 'function', method.name);",
      "assertAttributes(holder, method.key, 'writable configurable');",
    ]),
  ],
  [
    'name',
    'Each method has its own name.',
    eachMethod(native, ['assert.sameValue(fn.name, method.name);', "assertAttributes(fn, 'name', 'configurable');"]),
  ],
  [
    'length',
    'Each method is curried, so its length is 0 or 1.',
    eachMethod(native, [
      'assert.sameValue(fn.length, Math.min(method.arity, 1), method.name);',
      "assertAttributes(fn, 'length', 'configurable');",
    ]),
  ],
  [
    'not-a-constructor',
    'No method is a constructor.',
    eachMethod(native, ["assert.sameValue(isConstructor(fn) || 'prototype' in fn, false, method.name);"]),
  ],
  [
    'receiver-wrong',
    'A receiver of another type is a TypeError, whatever its tag says.',
    `const forged = { [Symbol.toStringTag]: '${native}', length: 0 };
for (const method of methodsOf(NATIVES.${native})) {
  const fn = ${native}.prototype[method.key];
  assert.sameValue(typeof fn, 'function', method.name);
  for (const receiver of [undefined, null, forged, ${strangers(native).join(', ')}]) {
    assert.throws(TypeError, () => fn.call(receiver, ${SAMPLES[native]}), method.name);
  }
}`,
  ],
];

const boxedOf = (native) => [
  'receiver-boxed',
  'A boxed receiver counts as its primitive.',
  `function outcome(method, receiver) {
  try {
    const result = ${native}.prototype[method.key].call(receiver, ${SAMPLES[native]});
    return typeof result + describeValue(result);
  } catch (error) {
    return error.message;
  }
}

assert.sameValue(Object(${SAMPLES[native]})[key('equals')](${SAMPLES[native]}), true);
for (const method of methodsOf(NATIVES.${native})) {
  assert.sameValue(outcome(method, Object(${SAMPLES[native]})), outcome(method, ${SAMPLES[native]}), method.name);
}`,
];

export function assertionOf([expression, expected]) {
  const code = expression.replace(/\._(\w+)/g, "[key('$1')]");
  const label = JSON.stringify(expression);
  return expected.endsWith('Error')
    ? `assert.throws(${expected}, () => ${code}, ${label});`
    : `assert.sameValue(describeValue(${code}), ${JSON.stringify(expected)}, ${label});`;
}

const resultsOf = (native) =>
  Object.entries(RESULTS[native]).map(([className, rows]) => [
    `results-${className}`,
    `What the methods of ${className} give.`,
    rows.map(assertionOf).join('\n'),
  ]);

export function generateConformance() {
  rmSync(DIRECTORY, { recursive: true, force: true });
  for (const native of Object.keys(SAMPLES)) {
    const isPrimitive = native !== 'Array' && native !== 'Function';
    for (const [name, description, body] of [
      ...shapesOf(native),
      ...(isPrimitive ? [boxedOf(native)] : []),
      ...resultsOf(native),
    ]) {
      const matter = `esid: sec-installed-methods\ndescription: ${description}\nincludes: [listing.js, shapes.js]\nfeatures: [BigInt, Symbol]\nflags: [generated]`;
      write(`${DIRECTORY}/${native}/${name}.js`, `/*---\n${matter}\n---*/\n\n${body}\n`);
    }
  }
}

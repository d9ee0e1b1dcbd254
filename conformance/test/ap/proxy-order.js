/*---
esid: sec-array.prototype.ap
description: The receiver and the result meet the same traps, in the same order, as under the engine's map.
features: [Proxy, Symbol.species]
---*/

function trapsOf(run) {
  const log = [];
  const logged = (label, target) =>
    new Proxy(
      target,
      new Proxy(
        {},
        {
          get:
            (_, trap) =>
            (...args) => {
              log.push(`${label} ${trap} ${typeof args[1] === 'object' ? '' : String(args[1])}`);
              return Reflect[trap](...args);
            },
        }
      )
    );
  const fns = [() => log.push('call 0'), undefined, () => log.push('call 2')];
  delete fns[1];
  fns.constructor = logged('constructor', {
    [Symbol.species]: function () {
      return logged('result', []);
    },
  });
  run(logged('receiver', fns));
  return log;
}

const expected = trapsOf((fns) => Array.prototype.map.call(fns, (fn) => fn(1)));
assert(expected.includes('receiver has 1') && expected.includes('result defineProperty 2'));
assert.compareArray(
  trapsOf((fns) => Array.prototype.ap.call(fns, 1)),
  expected
);

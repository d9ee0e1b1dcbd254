import { inNewProcess, test } from '../support/index.mjs';

test('unshim leaves what other code has put there since', (t) => {
  const kept = inNewProcess(() => {
    require('es-typeclasses/auto');
    Array.prototype.ap = () => 'theirs';
    require('es-typeclasses/unshim')();
    return [[].ap(), 'fantasy-land/ap' in []];
  });
  t.deepEqual(kept, ['theirs', false]);
});

test('/natives/auto adds symbol keys only', (t) => {
  const added = inNewProcess(() => {
    const before = Reflect.ownKeys(Array.prototype);
    require('es-typeclasses/natives/auto');
    const keys = Reflect.ownKeys(Array.prototype).filter((key) => !before.includes(key));
    return [[...new Set(keys.map((key) => typeof key))], (1)[Symbol.for('es-typeclasses/plus')](2)];
  });
  t.deepEqual(added, [['symbol'], 3]);
});

import { test } from '../support/index.mjs';
import { TSC } from '../support/types.mjs';
import { consultOracle } from './oracle/index.mjs';

/** A limit that docs/typescript.md states: `append` joins the strings in two Maybes, and keeps their literal type. */
const KNOWN = ['append', 'appendTo'].flatMap((name) => {
  const literal = "P.Just(as<'a'>('a'))";
  return [`(${literal})[P._${name}_](${literal})`, `F.${name}(${literal}, ${literal})`];
});

test('each call that compiles returns a value of its declared type', (t) => {
  const { count, compiled } = consultOracle(TSC);
  const faults = compiled.filter(({ error }) => error);
  t.ok(compiled.length > 8000, `${compiled.length} of ${count} calls return and compile`);
  t.deepEqual(faults.filter(({ call }) => !KNOWN.includes(call)).slice(0, 10), []);
  t.deepEqual(
    faults.map(({ call }) => call).filter((call) => KNOWN.includes(call)),
    KNOWN,
    'and the oracle can fail',
  );
});

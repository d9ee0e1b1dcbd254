// Nothing that is written comes back changed, on random descriptions.
import { pathToFileURL } from 'node:url';
import { attempt, codec, Valid } from 'es-typeclasses/prelude';
import { equals } from 'es-typeclasses/pure';
import { inNewProcess, ROOT, snapshot, test } from '../support/index.mjs';
import { holds } from '../support/properties.mjs';
import * as random from '../support/random-types.mjs';
import { boxOf, comingBack } from '../support/stored.mjs';

const { described, doubtful, doubtfulWithNoWrite, sample } = random;

/** The text of a value, unless the codec or `toPlain` refuses. */
function textOf({ description, value }) {
  const written = attempt(() => JSON.stringify(codec(description).toPlain(value)));
  if (written.isLeft() && !/^TypeError: (toPlain needs|codec has no)/.test(written.value)) throw written.value;
  return written.fromRight(null);
}

test('random types make the round trip', (t) => {
  holds(
    t,
    'they are written as the plain writer does',
    described,
    (each) => textOf(each) === JSON.stringify(each.plain),
  );
  holds(t, 'they are read back, and so are their values', described, ({ description, value, plain, isConverted }) => {
    const { fromPlain, fromText } = codec(description);
    const results = [fromText(JSON.stringify(plain)), ...(isConverted ? [] : [fromPlain(value)])];
    return results.every((x) => snapshot(x) === snapshot(Valid(value)));
  });
});

test('toPlain throws a TypeError, or gives what reads back equal', (t) => {
  const counts = { written: 0, refused: 0 };
  const isKept = (each) => {
    const text = textOf(each);
    counts[text ? 'written' : 'refused']++;
    return !text || equals(codec(each.description).fromText(text), Valid(each.value));
  };
  holds(t, 'with write', doubtful, isKept);
  holds(t, 'with none', doubtfulWithNoWrite, isKept);
  t.ok(counts.written > 150 && counts.refused > 40, JSON.stringify(counts));
});

test('with write, the exact form and show bring any value back', (t) => {
  for (const [name, cases] of Object.entries({ described, doubtful })) {
    holds(t, name, cases, ({ description, value }) => {
      const T = boxOf(description);
      const box = T.Box(value);
      // A text cannot tell two alternatives' constructors of one name apart, and two Cells may call for different writes.
      const isExcused = ({ message }) =>
        /only one of the types/.test(message) || (name === 'doubtful' && /type Cell/.test(message));
      return comingBack(box, T).every((back) => attempt(back).either(isExcused, (x) => equals(x, box)));
    });
  }
});

async function readElsewhere(support, name, written) {
  const P = await import('es-typeclasses/prelude');
  const F = await import('es-typeclasses/pure');
  const types = await import(`${support}/random-types.mjs`);
  const stored = await import(`${support}/stored.mjs`);
  return types.sample(types[name]).map(({ description, value }, i) => {
    const [plain, exact] = written[i];
    const T = stored.boxOf(description);
    const isRead = !plain || F.equals(P.codec(description).fromText(plain), P.Valid(value));
    return isRead && (!exact || F.equals(JSON.parse(exact, P.reviver(T)), T.Box(value)));
  });
}

test('in another process too', (t) => {
  const ifShort = (text) => (text?.length < 200 ? text : null);
  for (const name of ['described', 'doubtful', 'doubtfulWithNoWrite']) {
    const written = sample(random[name]).map((each) => [
      ifShort(textOf(each)),
      name === 'doubtfulWithNoWrite' ? null : ifShort(JSON.stringify(boxOf(each.description).Box(each.value))),
    ]);
    t.ok(written.filter(([plain]) => plain).length > 100, name);
    const results = inNewProcess(readElsewhere, { args: [pathToFileURL(`${ROOT}test/support`), name, written] });
    t.deepEqual(
      written.filter((_, i) => !results[i]),
      [],
    );
  }
});

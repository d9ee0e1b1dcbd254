import { inspect } from 'node:util';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { test, throws } from '../support/index.mjs';
import { boxOf, comingBack } from '../support/stored.mjs';

const { derive, Eq, Field, Foldable, Functor, Show, Traversable, Type } = P;

const CONTAINER = [Eq, Show, Functor, Foldable, Traversable];

const Stream = derive(
  Type('Stream', [{ End: [] }, { Cell: { head: Field.element, tail: Field.lazy(Field.self) } }]),
  ...CONTAINER,
);

const streamOf = (xs) => xs.reduceRight((tail, x) => Stream.Cell(x)(() => tail), Stream.End);

test('an endless stream can be mapped, and a log does not force it', (t) => {
  let forced = 0;
  const from = (n) =>
    Stream.Cell(n)(() => {
      forced++;
      return from(n + 1);
    });
  const squares = F.map(from(1), (n) => n * n);
  t.match(inspect(squares), /^Cell \{ head: 1, tail: \[Getter\] \}$/);
  t.equal(forced, 0);
  t.deepEqual([squares.tail.tail.head, squares.tail.tail.head, forced], [9, 9, 2], 'each cell is computed once');
  t.notOk(F.equals(from(1), squares));
  throws(t, () => F.show(from(1)), RangeError, /^show needs a value whose text ends/);
});

test('equals, show and JSON force a lazy field', (t) => {
  t.equal(F.show(streamOf([1])), 'Cell(1)(() => End)');
  for (const back of comingBack(streamOf([1, 2]), Stream)) t.ok(F.equals(back(), streamOf([1, 2])));
});

test('a thunk that throws is tried again, and one that reads itself is an error', (t) => {
  const { Box } = boxOf(Field.lazy(Number));
  const answers = [() => P.$_THROW_$(new RangeError('later')), () => 'a', () => 1];
  const box = Object.freeze(Box(() => answers.shift()()));
  throws(t, () => box.held, RangeError, 'later');
  throws(t, () => box.held, TypeError, 'Box needs a value of type Number in its field held, got String "a"');
  t.deepEqual([box.held, box.held], [1, 1]);
  const loop = Box(() => loop.held);
  throws(t, () => loop.held, TypeError, 'The lazy field held of Box reads itself');
});

test('an element that a container holds lazily is refused when it is read, by a TypeError', (t) => {
  const Slow = P.Type('Slow', [{ Slow: { element: Field.lazy(Field.element) } }]);
  const numbers = Field.of(P.derive(Slow, P.Functor, P.Foldable, P.Traversable), Number);
  const slowText = () => Slow.Slow(() => 'a');
  const { Box } = P.Type('Box', [{ Box: { held: Field.oneOf(String, numbers) } }]);
  const { held } = Box(slowText());
  throws(
    t,
    () => held.element,
    TypeError,
    'Box needs a value of type Number in its field held.element, got String "a"',
  );
  const read = P.codec(Field.stored(numbers, { as: String, read: slowText }))
    .fromPlain('')
    .orThrow();
  throws(t, () => read.element, TypeError, 'A lazy field needs a value of type Number, got String "a"');
});

import { read, Read, regex, seq, string } from 'es-typeclasses/parser';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { ZipArray } from 'es-typeclasses/zip-array';
import fc from 'fast-check';
import { same, test, throws } from '../support/index.mjs';
import { holds, mutationsOf } from '../support/properties.mjs';
import { SUBJECTS } from '../support/subjects.mjs';

const { derive, Eq, Field, Just, Right, Show, Type } = P;

const Shape = derive(
  Type('Shape', [{ Dot: [] }, { Dotted: ['a', 'b'] }, { Later: { x: Field.lazy(Field.any) } }]),
  Eq,
  Show,
);
const List = {};
const [Nil, Cons] = [P.data(List, 'Nil'), P.data(List, 'Cons', 'head', 'tail')];
derive(List, Eq, Show);

class Point {
  constructor(x) {
    this.x = x;
  }
}
derive(Point, Eq, Show);

const Colour = derive(Type('Colour', [{ Colour: ['code'] }]), Eq);
Show(Colour)({
  show() {
    return `#${this.code}`;
  },
});
Read(Colour)({ parser: seq(string('#'), regex(/\d+/)).map(([, code]) => Colour.Colour(Number(code))) });

const TYPES = [Shape, List, Point, Colour];

const { values } = fc.letrec((tie) => {
  const part = tie('values');
  const parts = fc.array(part, { maxLength: 2 });
  const two = (make) => fc.tuple(part, part).map(([a, b]) => make(a, b));
  return {
    values: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        ...SUBJECTS.filter(({ name }) => !/Function|Enumeration/.test(name)).map((subject) => subject.values),
        fc.string({ unit: 'binary' }),
        fc.date(),
        fc.float32Array(),
        fc.bigInt64Array(),
        fc.nat().map(Colour.Colour),
        fc.constantFrom(
          null,
          undefined,
          -0,
          Shape.Dot,
          Nil,
          /[/]\/a/giu,
          new RegExp(''),
          Symbol.for('a'),
          Symbol.iterator,
        ),
        fc.constantFrom(
          P.RatioTR.NaN(),
          P.Ratio(P.Int53(1))(P.Int53(3)),
          F.enumFromThenTo(1, 1.5, 3),
          F.enumFrom(P.LT),
          P.FromTo(1n)(3n)([]).drop(1),
        ),
      ),
      parts,
      parts.map(ZipArray),
      parts.map((xs) => new Set(xs)),
      fc.dictionary(fc.constantFrom('a', '', '__proto__', '"'), part),
      part.map(Just),
      part.map((x) => new Point(x)),
      part.map((x) => Shape.Later(() => x)),
      two((a, b) => Shape.Dotted(a)(b)),
      two(Cons),
      two((a, b) => new Map([[a, b]])),
      two((cause, code) => Object.assign(new TypeError('x', { cause }), { code })),
    ),
  };
});

test('read gives back what show wrote', (t) => {
  holds(t, 'for any value', values, (x) => F.equals(read(F.show(x), ...TYPES), Right(x)));
  for (const { name, values: own } of SUBJECTS.filter((subject) => !/Function|Enumeration/.test(subject.name))) {
    holds(t, name, own, (x) => F.equals(read(F.show(x)), Right(x)));
  }
});

test('a mutated text gives a Left or a value', (t) => {
  const results = fc
    .sample(mutationsOf(values.map(F.show)), { seed: 2026, numRuns: 2000 })
    .map((text) => read(text, ...TYPES));
  t.deepEqual([...new Set(results.map(({ constructor }) => constructor.name))].toSorted(), ['Left', 'Right']);
});

test('read evaluates nothing, and builds only what it was given', (t) => {
  const texts = [
    'Dot',
    '1 + 1',
    'process.exit()',
    'new Function("")',
    'Enumeration(Nothing)([x => x])',
    'Ratio(1n)(0n)',
    'Int53(0.5)',
    'Just(1',
    F.show(new Point(1)),
  ];
  t.deepEqual(
    texts.filter((text) => read(text).isRight()),
    [],
  );
  for (const open of ['[', 'Just(', '{"a": ', 'Later(() => (']) t.ok(read(open.repeat(50_000), Shape).isLeft(), open);
  t.ok(read(`${'Later(() => ('.repeat(200)}?`, Shape).isLeft(), 'no part is tried twice');
  t.equal(read('Just(?)').value.message, 'Expected a value at line 1, column 6:\nJust(?)\n     ^');
  same(t, read(' Pair( 1 ) ( [ 2n , "a" ] ) '), Right(P.Pair(1)([2n, 'a'])));
  throws(t, () => read('1', 1), TypeError, 'read needs a type representative, got Number 1');
});

test('a description decides between two constructors of one name', (t) => {
  const define = (name, ...constructors) => derive(Type(name, [{ Pending: {} }, ...constructors]), Eq, Show);
  const Payment = define('Payment', { Just: { cents: Number } });
  const Queue = derive(define('Queue', { Next: { head: Field.element, rest: Field.self } }), P.Functor, P.Traversable);
  const Order = define('Order', {
    Placed: {
      payment: Payment,
      earlier: [Field.optional(Field.self)],
      refund: Field.of(P.MaybeTR, Payment),
      byName: Field.lazy(
        Field.of(
          Object,
          Field.later(() => Payment),
        ),
      ),
      queue: Field.of(Queue, Payment),
    },
  });
  const payments = fc.constantFrom(Payment.Pending, Payment.Just(1));
  const placed = fc
    .tuple(payments, payments)
    .map(([a, b]) =>
      Order.Placed(a)([Order.Pending, undefined])(Just(b))(() => ({ a }))(Queue.Next(a)(Queue.Next(b)(Queue.Pending))),
    );
  for (const given of [[Order], [Order, Payment, Queue]]) {
    holds(t, `given ${given.length} types`, placed, (order) =>
      F.equals(read(F.show([order]), ...given), Right([order])),
    );
  }
  t.equal(read('Pending', Order).value, Order.Pending);
  t.ok(read('Pending', Order, Payment).isLeft());
});

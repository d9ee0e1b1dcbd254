import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { checkLaws } from 'es-typeclasses/testing';
import fc from 'fast-check';
import { z } from 'zod';
import { same, test, throws } from '../support/index.mjs';
import { containerWith, reopened, typeWith } from '../support/one-constructor.mjs';
import { holds } from '../support/properties.mjs';

const { construct, derive, EitherTR, Field, Foldable, Functor, Just, MaybeTR, Nothing, Traversable, Type } = P;

test('derived instances go through each of them', (t) => {
  const T = containerWith({
    first: Field.optional(Field.element),
    some: Field.of(MaybeTR, [Field.element]),
    next: Field.of(EitherTR, Field.self),
    kids: Field.later(() => [Field.of(MaybeTR, Field.optional(Field.self))]),
    fixed: Field.of(MaybeTR, Number),
  });
  const maybe = (values) => fc.option(values.map(Just), { nil: Nothing });
  const values = (elements, depth = 2) =>
    fc
      .record({
        first: fc.option(elements, { nil: undefined }),
        some: maybe(fc.array(elements, { maxLength: 2 })),
        next: depth
          ? fc.oneof(fc.nat(2).map(P.Left), values(elements, depth - 1).map(P.Right))
          : fc.constant(P.Left(0)),
        kids: depth ? fc.array(maybe(values(elements, depth - 1)), { maxLength: 2 }) : fc.constant([]),
        fixed: maybe(fc.nat(2)),
      })
      .map((fields) => construct(T.K, fields));
  const listed = ({ first, some, next, kids }) => [
    ...(first === undefined ? [] : [first]),
    ...some.fromMaybe([]),
    ...next.either(() => [], listed),
    ...kids.flatMap((kid) => kid.maybe([], listed)),
  ];
  holds(t, 'as a plain walk does', values(fc.nat(99)), (value) => {
    const expected = listed(value);
    const logged = F.traverse(value, P.ValidationTR, (n) => P.Invalid([n]));
    return (
      F.equals([F.toArray(value), listed(F.map(value, String))], [expected, expected.map(String)]) &&
      F.equals(logged.errors ?? [], expected) &&
      F.equals(
        F.traverse(value, MaybeTR, (n) => Just(-n)),
        Just(F.map(value, (n) => -n)),
      ) &&
      F.equals(reopened(value, T), value)
    );
  });
  t.ok(checkLaws(T, values, { seed: 1, runs: 20 }).length > 10);
});

test('a container is traversed in its own order, whatever the order of its map', (t) => {
  const Two = Type('Two', [{ Two: ['a', 'b'] }]);
  Functor(Two)({
    map(f) {
      const b = f(this.b);
      return Two.Two(f(this.a))(b);
    },
  });
  Foldable(Two)({
    toArray() {
      return [this.a, this.b];
    },
  });
  Traversable(Two)({
    traverse(applicative) {
      return (f) => F.map(F.traverse([this.a, this.b], applicative, f), ([a, b]) => Two.Two(a)(b));
    },
  });
  const { K } = containerWith({ two: Field.of(Two, Field.element) });
  same(t, F.traverse(K(Two.Two(1)(2)), MaybeTR, Just), Just(K(Two.Two(1)(2))));
});

test('Field.of(MaybeTR, Field.self) takes no stack for depth, and a lazy container stays lazy', (t) => {
  const { K } = containerWith({ value: Field.element, next: Field.of(MaybeTR, Field.self) });
  let list = K(0)(Nothing);
  for (let i = 1; i < 30_000; i++) list = K(1)(Just(list));
  t.equal(
    F.sum(
      F.map(list, (n) => n * 2),
      0,
    ),
    59_998,
  );
  t.ok(F.equals(F.traverse(list, MaybeTR, Just), Just(list)));

  const Stream = containerWith({ head: Field.element, tail: Field.lazy(Field.self) });
  const from = (n) => Stream.K(n)(() => from(n + 1));
  const holder = containerWith({ all: Field.of(Stream, Field.element) }).K(from(1));
  t.equal(F.map(holder, String).all.tail.tail.head, '3');
});

test('a field that is left out sorts first', (t) => {
  const { K } = typeWith({ note: Field.optional(String), rest: Field.lazy(Number) });
  const values = [K('b')(() => 0), K(undefined)(() => 2), K('a')(() => 0), K(undefined)(() => 1)];
  t.deepEqual(F.sort(values), [values[3], values[1], values[2], values[0]]);
  t.ok(
    F.lt(
      K(undefined)(() => t.fail('forced')),
      K('a')(() => t.fail('forced')),
    ),
  );
});

test('derived Ord puts undefined first wherever a description allows it', (t) => {
  const Box = containerWith({ value: Field.element });
  const maybe = (values) => fc.option(values, { nil: undefined });
  const [number, optional] = [fc.nat(2), Field.optional(Number)];
  const listed = (x) => (x === undefined ? [] : [x]);
  for (const [held, values, plain] of [
    [[optional], fc.array(maybe(number)), (xs) => xs.map(listed)],
    [
      Field.optional([[optional]]),
      maybe(fc.array(fc.array(maybe(number)))),
      (x) => listed(x?.map((xs) => xs.map(listed))),
    ],
    [Field.of(P.MaybeTR, optional), maybe(number).map(P.Just), (just) => listed(just.value)],
    [Field.later(() => Field.of(Box, optional)), maybe(number).map(Box.K), (box) => listed(box.value)],
    [z.number().optional(), maybe(number), listed],
  ]) {
    const { K } = typeWith({ held });
    holds(t, String(plain), values, values, (x, y) => F.compare([K(x)], [K(y)]) === F.compare(plain(x), plain(y)));
  }
  const { K } = typeWith({ first: optional, second: Field.any });
  throws(t, () => F.compare(K(1)(undefined), K(1)(2)), TypeError, /^compare needs an instance of Ord/);
});

test('derived bounds hold an optional field, left out or not', (t) => {
  const type = derive(typeWith({ a: Field.optional(Boolean), b: Field.lazy(Field.optional(Number)) }), P.Bounded);
  for (const value of [type.K(true)(() => 1), type.K(undefined)(() => undefined)]) {
    same(t, [F.minBound(value), F.maxBound(value)].map(String), [
      'K(undefined)(() => undefined)',
      'K(true)(() => Infinity)',
    ]);
  }
});

/** Two generic types that hold each other, the second `through` another description. */
function zigzag(through) {
  const Zig = containerWith({
    x: Field.element,
    next: Field.optional(Field.later(() => Field.of(Zag, Field.element))),
  });
  const Zag = containerWith({ next: through(Field.of(Zig, Field.element)), y: Field.element });
  return { Zig, Zag };
}

test('types that hold each other take linear time, and no stack in proportion to depth', (t) => {
  const depth = 20_000;
  for (const [through, wrap] of [
    [(inner) => inner, (zig) => zig],
    [(inner) => [inner], (zig) => [zig]],
    [(inner) => Field.of(P.MaybeTR, inner), P.Just],
    [(inner) => Field.of(Object, inner), (zig) => ({ zig })],
    [Field.lazy, (zig) => () => zig],
  ]) {
    const { Zig, Zag } = zigzag(through);
    const make = (f) => {
      let zig = Zig.K(f(0))(undefined);
      for (let i = 1; i <= depth; i++) zig = Zig.K(f(i))(Zag.K(wrap(zig))(f(-i)));
      return zig;
    };
    const [numbers, texts] = [make(Number), make(String)];
    t.ok(F.toArray(numbers).every((n, i) => n === depth - i) && F.toArray(numbers).length === 2 * depth + 1, 'toArray');
    t.ok(F.equals(F.map(numbers, String), texts), 'map');
    t.ok(F.equals(F.traverse(numbers, P.MaybeTR, (n) => P.Just(String(n))).value, texts), 'traverse');
  }
});

test('a container of the type itself, or of arrays of its elements, is walked in order', (t) => {
  const Two = containerWith({ a: Field.element, b: Field.optional(Field.self) });
  const Rose = containerWith({ kids: Field.optional(Field.of(Two, Field.self)), rows: Field.of(Two, [Field.element]) });
  const two = (a, b) => Two.K(a)(Two.K(b)(undefined));
  const make = (f, leaf = (n) => Rose.K(undefined)(two([f(n)], []))) =>
    Rose.K(two(leaf(1), leaf(2)))(two([f(3), f(4)], [f(5)]));
  same(t, F.toArray(make(Number)), [1, 2, 3, 4, 5]);
  same(t, F.map(make(Number), String), make(String));
  same(
    t,
    F.traverse(make(Number), Array, (n) => [String(n)]),
    [make(String)],
  );
});

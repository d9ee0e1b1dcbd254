import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { checkLaws } from 'es-typeclasses/testing';
import fc from 'fast-check';
import { same, test } from '../support/index.mjs';

const { derive, Eq, Field, Foldable, Functor, Just, Show, Traversable, Type } = P;

const CONTAINER = [Eq, Show, Functor, Foldable, Traversable];

const Tree = derive(
  Type('Tree', [{ Leaf: {} }, { Branch: { left: Field.self, value: Field.element, right: Field.self } }]),
  ...CONTAINER,
);

const Rose = derive(Type('Rose', [{ Rose: { id: Number, tags: [Field.element], kids: [Field.self] } }]), ...CONTAINER);

const Stream = derive(
  Type('Stream', [{ End: [] }, { Cell: { head: Field.element, tail: Field.lazy(Field.self) } }]),
  ...CONTAINER,
);

const { Branch, Leaf } = Tree;

const treeOf = (xs) => xs.reduce((left, x) => Branch(left)(x)(Leaf), Leaf);

const streamOf = (xs) => xs.reduceRight((tail, x) => Stream.Cell(x)(() => tail), Stream.End);

test('derived containers go from left to right, and keep the laws', (t) => {
  same(t, F.map(Branch(treeOf([1]))(2)(treeOf([3])), String), Branch(treeOf(['1']))('2')(treeOf(['3'])));
  const rose = Rose.Rose(1)(['a', 'b'])([Rose.Rose(2)(['c'])([])]);
  same(t, [F.toArray(rose), F.map(rose, Just).id], [['a', 'b', 'c'], 1]);
  const roseOf = (xs) => Rose.Rose(1)(xs.slice(0, 2))([Rose.Rose(2)(xs.slice(2))([])]);
  for (const [type, of] of [
    [Tree, treeOf],
    [Rose, roseOf],
    [Stream, streamOf],
  ]) {
    const values = (element) => fc.array(element, { maxLength: 4 }).map(of);
    t.ok(checkLaws(type, values, { seed: 2026 }).includes('Traversable: composition'));
  }
});

test('derived containers use no stack for depth', (t) => {
  const xs = Array.from({ length: 100_000 }, (_, i) => i);
  for (const deep of [treeOf(xs), streamOf(xs)]) {
    t.equal(F.sum(F.map(deep, Math.sign), 0), 99_999);
    t.ok(F.equals(F.traverse(deep, P.MaybeTR, Just), Just(deep)));
  }
});

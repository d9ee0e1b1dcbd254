import * as P from 'es-typeclasses/prelude';
import { _map_, derive, Eq, Field, Foldable, Functor, match, Show, Traversable, Type } from 'es-typeclasses/prelude';
import type { Maybe, ValueOf } from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { is, some } from '../exact.mjs';

export const Tree = derive(
  Type('Tree', [{ Leaf: {} }, { Branch: { left: Field.self, value: Field.element, right: Field.self } }]),
  Eq,
  Show,
  Functor,
  Foldable,
  Traversable,
);
type Tree<A> = ValueOf<typeof Tree, A>;
const { Leaf, Branch } = Tree;

const tree = Branch(Leaf)(some<number>())(Leaf);
is<number>()(tree.value);
is<Tree<number>>()(tree.left);
is<Tree<string>>()(tree[_map_](String));
is<Tree<string>>()(F.map(tree, (x) => x.toFixed()));
is<number[]>()(F.toArray(tree));
is<Maybe<Tree<number>>>()(F.traverse(tree, P.MaybeTR, P.Just));
export const depth = (of: Tree<unknown>): number =>
  match(of, { Leaf: () => 0, Branch: (left, _, right) => 1 + Math.max(depth(left), depth(right)) });
// @ts-expect-error
Branch(1);
// @ts-expect-error
export const mixed: Tree<number> = Branch(Branch(Leaf)('a')(Leaf))(1)(Leaf);

// A constructor that does not hold the parameter suits any.
const Remote = Type('Remote', [{ Failed: { reason: String } }, { Loaded: { value: Field.element } }]);
export const early = (x: ValueOf<typeof Remote, number>): ValueOf<typeof Remote, string> =>
  'reason' in x ? x : Remote.Loaded(x.value.toFixed());
// @ts-expect-error
export const late = (x: ValueOf<typeof Remote, number>): ValueOf<typeof Remote, string> => x;

// Fields come in the order in which they were written, whatever other types have used their names before.
const Forward = Type('Forward', [{ Forward: { a: Number, b: String, c: Boolean, length: BigInt } }]);
const Backward = Type('Backward', [{ Backward: { length: BigInt, c: Boolean, b: String, a: Number } }]);
is<[number, string, boolean, bigint]>()(match(Forward.Forward(1)('b')(true)(1n), { Forward: (...all) => all }));
is<[bigint, boolean, string, number]>()(match(Backward.Backward(1n)(true)('b')(1), { Backward: (...all) => all }));
// @ts-expect-error
Backward.Backward(1);

// Each sort of description.
interface ToNumber {
  readonly '~standard': { readonly types?: { readonly input: string; readonly output: number } };
}
const { All } = Type('All', [
  {
    All: {
      date: Date,
      tags: [String],
      order: P.OrderingTR,
      count: some<ToNumber>(),
      unit: Field.where((x): x is 'kg' | 'lb' => x === 'kg' || x === 'lb', 'a unit'),
      other: Field.any,
      later: Field.lazy(Number),
    },
  },
]);
const all = All(new Date())(['a'])(P.LT)('1')('kg')(null)(() => 1);
is<Date>()(all.date);
is<readonly string[]>()(all.tags);
is<P.Ordering>()(all.order);
is<number>()(all.count);
is<'kg' | 'lb'>()(all.unit);
is<unknown>()(all.other);
is<number>()(all.later);
// @ts-expect-error a schema takes its input
All(new Date())([])(P.LT)(1);
// @ts-expect-error a lazy field takes a thunk
All(new Date())([])(P.LT)('1')('kg')(null)(1);
// @ts-expect-error no description
Type('Bad', [{ Bad: { field: 1 } }]);

const Stream = derive(Type('Stream', [{ Cons: { head: Field.element, tail: Field.lazy(Field.self) } }]), Functor);
const from = (n: number): ValueOf<typeof Stream, number> => Stream.Cons(n)(() => from(n + 1));
is<string>()(from(1)[_map_](String).tail.tail.head);

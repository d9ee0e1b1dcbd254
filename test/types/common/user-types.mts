import * as P from 'es-typeclasses/prelude';
import { _append_, _map_, data, derive, Eq, Functor, Just, match, Ord, Show, Type } from 'es-typeclasses/prelude';
import type { Data, Kind, Maybe, Module, This } from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { is, some } from '../exact.mjs';

// Inferred from the argument.
const Plain = Type('Plain', [{ Point: ['x', 'y'] }, { Origin: [] }]);
is<number>()(Plain.Point(some<number>())('a').x);
is<string>()(Plain.Point(1)(some<string>()).y);
is<boolean>()(Plain.Origin() === Plain.Origin);
is<number>()(match(Plain.Origin, { Point: (x, y) => [x, y].length, Origin: () => 0 }));
// @ts-expect-error
void Plain.Other;
// @ts-expect-error
void Plain.Point(1)(2).z;
// @ts-expect-error
match(Plain.Origin, { Origin: () => 0 });
// @ts-expect-error it has no instances
Plain.Origin[P._show_]();

const Suit = derive(Type('Suit', [{ Clubs: [] }, { Hearts: [] }]), Eq, Ord, Show, P.Bounded, P.Enum);
type Suit = P.ValueOf<typeof Suit>;
is<Suit>()(Suit.Clubs[P._succ_]());
is<Suit[]>()([...Suit.Clubs[P._enumFrom_]()]);
is<Suit>()(Suit[P._minBound_]());
is<Suit>()(F.maxBound(Suit));
is<Suit>()(F.max(Suit.Clubs, Suit.Hearts));
is<boolean>()(Suit.Clubs[P._lt_](Suit.Hearts));
is<boolean>()(Suit.equals(Suit.Clubs, Suit.Hearts));
// @ts-expect-error
Suit.Clubs[P._lt_](Plain.Origin);

const Box = Functor(Type('Box', [{ Box: ['value'] }]))({
  map(f) {
    return this[P._constructor_](f(this.value));
  },
});
is<unknown>()(Box.Box(1)[_map_]((x) => x).value);

// Stated field types.
interface Circle extends Data<'Circle', ['radius'], Shape>, Eq, Show {
  readonly radius: number;
}
interface Rect extends Data<'Rect', ['width', 'height'], Shape>, Eq, Show {
  readonly width: number;
  readonly height: number;
}
type Shape = Circle | Rect;
const Shape = derive(Type<Shape>('Shape', [{ Circle: ['radius'] }, { Rect: ['width', 'height'] }]), Eq, Show);
is<P.Representative<Shape>>()(Shape);
is<Rect>()(Shape.Rect(1)(2));
is<string>()(Shape.Circle(1)[P._show_]());
is<number>()(match(some<Shape>(), { Circle: (radius) => radius, Rect: (width, height) => width * height }));
// @ts-expect-error
Shape.Circle('a');
// @ts-expect-error
Type<Shape>('Shape', [{ Circle: ['diameter'] }, { Rect: ['width', 'height'] }]);

// Stated type parameters.
interface Leaf<A> extends Data<'Leaf', [], TreeKind, A>, Functor, P.Foldable, P.Traversable {}
interface Branch<A>
  extends Data<'Branch', ['left', 'value', 'right'], TreeKind, A>, Functor, P.Foldable, P.Traversable {
  readonly left: Tree<A>;
  readonly value: A;
  readonly right: Tree<A>;
}
type Tree<A> = Leaf<A> | Branch<A>;
interface TreeKind extends Kind {
  readonly type: Tree<this['element']>;
}
const Tree = Type<TreeKind>('Tree', [{ Leaf: [] }, { Branch: ['left', 'value', 'right'] }]);
const { Leaf, Branch } = Tree;

Functor(Tree)({
  map: {
    Leaf: () => Leaf,
    Branch(f) {
      return Branch(this.left[_map_](f))(f(this.value))(this.right[_map_](f));
    },
  },
});
P.Foldable(Tree)({
  toArray() {
    return match(this, {
      Leaf: () => [],
      Branch: (left, value, right) => [...left[P._toArray_](), value, ...right[P._toArray_]()],
    });
  },
});
const tree = Branch(Leaf)(some<number>())(Leaf);
is<Branch<number>>()(tree);
is<Tree<string>>()(tree[_map_]((x) => x.toFixed()));
is<Tree<string>>()(F.map(tree, (x) => x.toFixed()));
is<Tree<string>>()(Tree.map((x) => x.toFixed(), tree));
is<Maybe<Tree<number>>>()(tree[P._traverse_](P.MaybeTR)(Just));
Functor(Tree)({
  // @ts-expect-error the function is not applied
  map() {
    return this;
  },
});
// @ts-expect-error a constructor is missing
Functor(Tree)({ map: { Leaf: () => Leaf } });
// @ts-expect-error a method is unknown
Functor(Tree)({ fmap: () => Leaf });

interface Identity<A> extends Data<'Identity', ['value'], IdentityKind, A>, P.Monad, P.Traversable {
  readonly value: A;
}
interface IdentityKind extends Kind {
  readonly type: Identity<this['element']>;
}
const IdentityTR = Type<IdentityKind>('Identity', [{ Identity: ['value'] }]);
const { Identity } = IdentityTR;
P.Pointed(IdentityTR)({ pure: Identity });
P.Chain(IdentityTR)({
  chain(f) {
    return f(this.value);
  },
});
P.Monad(IdentityTR)();
P.Traversable(IdentityTR)({
  traverse() {
    return (f) => f(this.value)[_map_](Identity);
  },
});
is<Identity<string[]>>()(F.traverse([1], IdentityTR, (x) => Identity(x.toFixed())));

// `data`, unstated and stated.
const Loose = {};
const Couple = data(Loose, 'Couple', 'first', 'second');
is<string>()(new Couple(1, some<string>()).second);
// @ts-expect-error
Couple(1);

const Shapes: Module<Shape> = {};
const Rect = data(Shapes, 'Rect', 'width', 'height');
is<Rect>()(Rect(1, 2));
// @ts-expect-error
Rect(1, 'a');
const Trees: Module<TreeKind> = {};
is<Branch<number>>()(data(Trees, 'Branch', 'left', 'value', 'right')(data(Trees, 'Leaf'), some<number>(), Leaf));

// An ordinary class.
interface Sum extends P.Semigroup, P.StrongMonoid {}
class Sum {
  constructor(readonly total: number) {}
}
P.Semigroup(Sum)({
  append(other) {
    return new Sum(this.total + other.total);
  },
});
P.StrongMonoid(Sum)({ empty: () => new Sum(0) });
is<Sum>()(new Sum(1)[_append_](new Sum(2)));
is<Sum>()(F.append(new Sum(1), new Sum(2)));
is<Sum>()(F.empty(Sum));
is<Sum>()(F.foldMap([1], Sum, (x) => new Sum(x)));

interface Lazy<A> extends Functor, P.Typed<LazyKind, A> {}
interface LazyKind extends Kind {
  readonly type: Lazy<this['element']>;
}
class Lazy<A> {
  constructor(readonly force: () => A) {}
}
Functor(Lazy)({
  map(f) {
    return new Lazy(() => f(this.force()));
  },
});
is<Lazy<string>>()(new Lazy(() => 1)[_map_]((x) => x.toFixed()));
is<Lazy<string>>()(F.map(new Lazy(() => 1), (x) => x.toFixed()));

// A class of the user's own.
const _area_ = Symbol('area');
interface HasArea {
  [_area_](): number;
}
interface Signatures {
  area(): number;
  isLargerThan(other: This): boolean;
}
const HasArea = P.Typeclass<Signatures, HasArea>('HasArea', {
  superclasses: [Eq],
  methods: {
    area: { takes: 0, key: _area_ },
    isLargerThan: {
      takes: 1,
      derive:
        ({ area }) =>
        (self, other) =>
          area(self) > area(other),
    },
  },
});
HasArea(Shape)({
  area: {
    Circle() {
      return Math.PI * this.radius ** 2;
    },
    Rect() {
      return this.width * this.height;
    },
  },
});
is<number>()(HasArea.functions.area(Shape.Circle(1)));
is<boolean>()(HasArea.functions.isLargerThan(Shape.Circle(1), Shape.Rect(1)(2)));
is<number>()(HasArea(Plain)({ area: () => 0 }).Origin[_area_]());
// @ts-expect-error
HasArea(Shape)({ area: () => 'a' });
// @ts-expect-error
HasArea.functions.isLargerThan(Shape.Circle(1), 1);

const Named = P.Typeclass('Named', { methods: { greet: { takes: 0 } } });
Named(Shape)({ greet: () => 'hello' });
is<unknown>()(Named.functions.greet(Shape.Circle(1)));

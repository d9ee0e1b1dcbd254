// A library that emits declarations must be able to name every type that it infers.
import ap from 'es-typeclasses';
import { bluebird } from 'es-typeclasses/aviary';
import {
  adapter,
  data,
  derive,
  Just,
  MaybeTR,
  Nothing,
  Rational,
  Right,
  Type,
  Typeclass,
} from 'es-typeclasses/prelude';
import {
  _chain_,
  _constructor_,
  _succ_,
  Bounded,
  Enum,
  Eq,
  From,
  Functor,
  LT,
  Ord,
  Pair,
  reviver,
  Show,
  staticLand,
} from 'es-typeclasses/prelude';
import type { Data, Has, Kind, Module, Monoid, Num } from 'es-typeclasses/prelude';
import { append, enumFromTo, map, negate, traverse } from 'es-typeclasses/pure';
import { ZipArray } from 'es-typeclasses/zip-array';

export const values = [Just(1), Nothing, LT, LT[_succ_](), Pair(1)(2), Rational(1n)(2n), ZipArray([1])] as const;
export const results = [
  Right(1)[_chain_](Right),
  traverse([1], MaybeTR, Just),
  enumFromTo(1, 2),
  ap([String], 1),
] as const;
export const partial = [Pair(1), Rational(1n), From(1n), bluebird(String), reviver()] as const;
export const view = adapter({ size: (text: string) => text.length });
export const strings = staticLand(String);

export const label = <T extends Has<Functor>>(functor: T) => map(functor, String);
export const double = <M extends Has<Monoid>>(value: M) => append(value, value);
export const flip = <N extends Has<Num>>(value: N) => negate(value);

export const Suit = derive(Type('Suit', [{ Clubs: [] }, { Hearts: [] }]), Eq, Ord, Show, Bounded, Enum);
export const { Clubs } = Suit;
export const next = Clubs[_succ_]();
export const Point = derive(Type('Point', [{ Point: ['x', 'y'] }]), Eq, Ord);
export const makePoint = Point.Point;
export const point = makePoint(1)(2);
export const Box = Functor(Type('Box', [{ Box: ['value'] }]))({
  map(f) {
    return this[_constructor_](f(this.value));
  },
});

export interface Empty<A> extends Data<'Empty', [], ListKind, A>, Functor {}
export interface Cell<A> extends Data<'Cell', ['head', 'tail'], ListKind, A>, Functor {
  readonly head: A;
  readonly tail: Empty<A> | Cell<A>;
}
export interface ListKind extends Kind {
  readonly type: Empty<this['element']> | Cell<this['element']>;
}
export const List = Type<ListKind>('List', [{ Empty: [] }, { Cell: ['head', 'tail'] }]);
export const { Empty, Cell } = List;

const Lists: Module<ListKind> = {};
export const Cons = data(Lists, 'Cell', 'head', 'tail');
export const Couple = data({}, 'Couple', 'first', 'second');
export const couple = Couple(1, 2);
export const Unit = data({}, 'Unit');

export const Named = Typeclass('Named', { methods: { greet: { takes: 0 } } });
export const Sized = Typeclass<{ size(): number }>('Sized', { methods: { size: { takes: 0 } } });
export const { size } = Sized.functions;

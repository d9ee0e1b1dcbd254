import 'es-typeclasses/auto';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { is, some } from '../exact.mjs';

// The representative decides where the elements say nothing.
is<P.Maybe<never[]>>()(F.sequence([], P.MaybeTR));
is<P.Maybe<unknown[]>>()(F.sequence([JSON.parse('1')], P.MaybeTR));
const parsed = ['1'][P._traverse_](P.MaybeTR, (text) => JSON.parse(text));
is<P.Maybe<unknown[]>>()(parsed);
is<P.Maybe<unknown[]>>()(['1'][P._traverse_](P.MaybeTR)((text) => JSON.parse(text)));
is<Promise<unknown[]>>()(F.traverse(['1'], Promise, (text) => JSON.parse(text)));
is<P.Maybe<unknown>[]>()(P.MaybeTR.traverse(Array, (text) => JSON.parse(text), P.Just('[1]')));
is<string>()(F.foldMap([], String, (x) => x));

// Functions and classes
is<unknown>()(((a: number, b: number) => a + b)[P._map_](String));
is<(input: number) => string>()(((a: number, b = 1) => a + b)[P._map_](String));
is<unknown>()(Promise[P._pure_](1));
is<Promise<number>>()(F.pure(Promise, 1));
is<number[]>()(Array[P._pure_](1));
class Box {
  held = 1;
}
is<Box>()(P.Pointed(Box)({ pure: () => new Box() })[P._pure_](1));

// Unions and subclasses
is<string[] | Promise<string>>()(F.map(some<number[] | Promise<number>>(), String));
class Cache extends Map<string, number> {
  hits = 0;
}
is<Map<string, number>>()(F.filter(new Cache(), Boolean));
class Bag extends Set<number> {
  owner = '';
}
interface Bag extends P.Semigroup {}
is<Bag>()(F.append(new Bag(), new Bag()));

// A new value need not be of a narrow type.
enum Level {
  Low,
  High,
}
is<number>()(F.succ(Level.High));
is<Level>()(F.max(some<Level>(), some<Level>()));
// @ts-expect-error
export const negated = <N extends number>(n: N): N => F.negate(n);
// @ts-expect-error
export const doubled = <N extends bigint>(n: N): N => n[P._plus_](n);
// @ts-expect-error
export const repeated = <S extends string>(text: S): S => F.append(text, text);
export const opposite = <N extends number>(n: N): number => F.negate(n);
export const larger = <N extends number>(a: N, b: N): N => F.max(a, b);
export const total = <N extends number | bigint>(all: N[], zero: N): N => F.sum(all, zero);
export const flipped = <N extends P.Has<P.Num>>(n: N): N => F.negate(n);
export const stated = <N extends P.Has<P.Num>>(n: N): P.Made<N> => F.negate(n);
type Html = string & { readonly brand: 'Html' };
is<Html>()(F.append(some<Html>(), some<Html>()));
export const joined = <H extends Html>(a: H, b: H): Html => F.append(a, b);

// An instance's compare may return a Number, and its callers get an Ordering.
class Price {
  cents = 0;
}
interface Price extends P.Ord {}
P.Ord(Price)({
  compare(other) {
    return this.cents - other.cents;
  },
});
is<P.Ordering>()(F.compare(new Price(), new Price()));
// @ts-expect-error
P.Ord(Price)({ compare: () => true });

import * as P from 'es-typeclasses/prelude';
import { construct, data, derive, EitherTR, Eq, Field, Functor, Just, Left, match } from 'es-typeclasses/prelude';
import { MaybeTR, Nothing, Pair, Right, Show, Type, update } from 'es-typeclasses/prelude';
import type { Data, Either, Kind, Maybe, ValueOf } from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { is, some } from '../exact.mjs';

export const Line = Type('Line', [{ Line: { sku: String, count: Number } }]);
export const Coupon = Type('Coupon', [{ Coupon: { code: String } }]);
export const Status = Type('Status', [{ Open: {} }, { Paid: { at: Date } }, { Void: { why: String } }]);
type Coupon = ValueOf<typeof Coupon>;
type Status = ValueOf<typeof Status>;
export const OrderTR = derive(
  Type('Order', [
    {
      Order: {
        id: Number,
        lines: [Line],
        coupon: Field.of(MaybeTR, Coupon),
        note: Field.optional(String),
        status: Status,
      },
    },
  ]),
  Eq,
  Show,
);
export interface Order extends ValueOf<typeof OrderTR> {}
export const { Order } = OrderTR;

export const order = construct(Order, { id: 1, lines: [], coupon: Nothing, status: Status.Open });
is<Order>()(order);
is<string | undefined>()(order.note);
is<Maybe<Coupon>>()(order.coupon);
export const paid = update(order, { status: Status.Paid(new Date()), note: undefined });
is<Order>()(paid);
is<Order>()(update(some<Order>(), { coupon: Just(Coupon.Coupon('a')) }));
is<Order>()(Order(1)([])(Nothing)(undefined)(Status.Open));
is<Status>()(some<boolean>() ? construct(Status.Open, {}) : some<Status>());
// @ts-expect-error a field is missing
construct(Order, { id: 1, lines: [], coupon: Nothing });
// @ts-expect-error a field is unknown
construct(Order, { id: 1, lines: [], coupon: Nothing, status: Status.Open, other: 1 });
// @ts-expect-error what the Maybe holds
construct(Order, { id: 1, lines: [], coupon: Just(1), status: Status.Open });
// @ts-expect-error a representative is no constructor
construct(OrderTR, {});
// @ts-expect-error
update(order, { id: '2' });
// @ts-expect-error
update(order, { id: 2, other: 2 });
// @ts-expect-error only an optional field takes it
update(order, { id: undefined });
// @ts-expect-error not every Status has it
update(some<Status>(), { at: new Date() });
// @ts-expect-error a spread is no Order
export const spread: Order = { ...order, id: 2 };
// @ts-expect-error nor a Maybe
export const spreadMaybe: Maybe<number> = { ...Just(1), value: 2 };
export const fields: { id: number } = { ...order, id: 2 };

// Fields are given as their descriptions take them.
interface ToNumber {
  readonly '~standard': { readonly types?: { readonly input: string; readonly output: number } };
}
const unit = Field.where((x): x is 'kg' | 'lb' => x === 'kg' || x === 'lb', 'a unit');
export const { Odd } = Type('Odd', [
  {
    Odd: {
      count: some<ToNumber>(),
      counts: Field.of(Map, some<ToNumber>()),
      unit,
      total: Field.lazy(Number),
      byName: Field.of(Object, [Number]),
      hint: Field.lazy(Field.optional(String)),
    },
  },
]);
const odd = construct(Odd, {
  count: '1',
  counts: new Map([['a', '1']]),
  unit: 'kg',
  total: () => 1,
  byName: { a: [1] },
});
is<[number, Map<unknown, number>, number]>()([odd.count, odd.counts, odd.total] as [number, typeof odd.counts, number]);
is<readonly number[]>()(odd.byName.a);
is<typeof odd>()(update(odd, { count: '2', unit: 'lb', total: () => 2 }));
// @ts-expect-error a schema takes its input
update(odd, { count: 2 });
// @ts-expect-error a lazy field takes a thunk
update(odd, { total: 2 });

// Generic types.
export const Chain = derive(
  Type('Chain', [{ Link: { value: Field.element, next: Field.of(MaybeTR, Field.self) } }, { End: { why: String } }]),
  Functor,
);
type Chain<A> = ValueOf<typeof Chain, A>;
const link = construct(Chain.Link, { value: 1, next: Nothing });
is<number>()(link.value);
is<Maybe<Chain<number>>>()(link.next);
is<Chain<string>>()(F.map(link, String));
is<number>()(update(link, { value: 2 }).value);
is<string>()(update(link, { value: 'a', next: Nothing }).value);
const { Weighed } = Type('Weighed', [{ Weighed: { item: Field.element, unit } }]);
const weighed = construct(Weighed, { item: 1, unit: 'kg' });
is<number>()(weighed.item);
is<string>()(update(weighed, { item: 'a', unit: 'lb' }).item);
is<Just<number>>()(construct(Just, { value: 1 }));
is<Left<string>>()(construct(Left, { value: 'a' }));
is<Pair<number, string>>()(construct(Pair, { fst: 1, snd: 'a' }));
is<Pair<number, string>>()(update(Pair(1)('a'), { fst: 2 }));
is<Pair<string[], string>>()(update(Pair(1)('a'), { fst: ['b'] }));
is<Right<string, Error>>()(update(some<Right<number, Error>>(), { value: 'a' }));
is<P.Rational>()(construct(P.Ratio, { num: 2n, den: 4n }));
is<P.Rational>()(update(P.Rational(1n)(2n), { num: 2n }));
is<P.Int53>()(update(P.Int53(1), { value: 2 }));
export const swap = <A, B>(pair: Pair<A, B>, snd: B): Pair<A, B> => update(pair, { snd });

// Listed and stated fields.
export const { Point } = Type('Point', [{ Point: ['x', 'y'] }]);
is<string>()(construct(Point, { x: 1, y: 'a' }).y);
is<number>()(update(Point(some<number>())(2), { x: 3 }).x);
is<string>()(construct(data({}, 'Couple', 'first', 'second'), { first: 1, second: 'a' }).second);

interface Num extends Data<'Num', ['value'], Expr> {
  readonly value: number;
}
interface Operation<Name extends string> extends Data<Name, ['left', 'right'], Expr> {
  readonly left: Expr;
  readonly right: Expr;
}
type Expr = Num | Operation<'Add'> | Operation<'Mul'>;
const Expr = Type<Expr>('Expr', [{ Num: ['value'] }, { Add: ['left', 'right'] }, { Mul: ['left', 'right'] }]);
is<Num>()(construct(Expr.Num, { value: 1 }));
// @ts-expect-error
construct(Expr.Num, { value: 'a' });

interface Nil<A> extends Data<'Nil', [], ListKind, A> {}
interface Cons<A> extends Data<'Cons', ['head', 'tail'], ListKind, A> {
  readonly head: A;
  readonly tail: Nil<A> | Cons<A>;
}
interface ListKind extends Kind {
  readonly type: Nil<this['element']> | Cons<this['element']>;
}
const List = Type<ListKind>('List', [{ Nil: [] }, { Cons: ['head', 'tail'] }]);
is<Cons<number>>()(construct(List.Cons, { head: 1, tail: List.Nil }));

// `instanceof`.
export function narrowing(status: Status, m: Maybe<number>, e: Either<string, number>, chain: Chain<number>): void {
  if (status instanceof Status.Paid) is<Date>()(status.at);
  // @ts-expect-error it may be either of the others
  else void status.why;
  if (status instanceof Status.Open) is<'Open'>()(status[Symbol.toStringTag]);
  if (m instanceof Just) is<Just<number>>()(m);
  else is<Nothing<number>>()(m);
  if (m instanceof Nothing) is<'Nothing'>()(m[Symbol.toStringTag]);
  if (e instanceof EitherTR.Left) is<string>()(e.value);
  else is<number>()(e.value);
  if (chain instanceof Chain.Link) is<Maybe<Chain<number>>>()(chain.next);
  if (chain instanceof Chain.Link) is<Chain<string>>()(F.map(chain, (n) => n.toFixed()));
}

export function narrowingOthers(thrown: unknown, expr: Expr, list: Nil<number> | Cons<number>): void {
  if (thrown instanceof Status.Void) is<string>()(thrown.why);
  if (thrown instanceof Just) is<unknown>()(thrown.value);
  if (expr instanceof Expr.Add) is<'Add'>()(expr[Symbol.toStringTag]);
  else if (expr instanceof Expr.Mul) is<Expr>()(expr.left);
  if (list instanceof List.Cons) is<number>()(list.head);
}

// A constructor is still a function like any other.
is<Just<number>[]>()([1].map(Just));
is<number>()([1].map(Chain.Link)[0](Nothing).value);
export const standIn: typeof Status.Paid = (at: Date) => Status.Paid(at);
export const standInForJust: typeof Just = (value) => Just(value);

// `match`.
is<string>()(match(some<Status>(), { Open: () => '', Paid: (at) => at.toJSON(), _: (rest) => rest.why }));
is<number>()(match(some<Maybe<number>>(), { _: (rest) => rest.value, Nothing: () => 0 }));
match(some<Maybe<number>>(), { Just: (n) => n, Nothing: () => 0, _: (unreached) => unreached.isJust() });
match(some<Maybe<number>>(), { Nothing: () => 0, _: (any: Maybe<number>) => any.fromMaybe(0) });
// @ts-expect-error it may be Open
match(some<Status>(), { Paid: () => '', _: (rest) => rest.why });
export const expected = (s: Status): Either<'no', number> =>
  match(s, { Open: () => Left('no'), Paid: (at) => Right(+at), _: () => Left('no') });
export const bothTexts = (m: Maybe<string>): Either<'no', string> =>
  match(m, { Nothing: () => Left('no'), Just: (text) => Right(text) });
export const plainly = (): Either<string, 'yes'> => Right('yes');
export const tuple: [number, 'a'] = match(some<Maybe<number>>(), { Just: (n) => [n, 'a'], Nothing: () => [0, 'a'] });
export const callback: (n: number) => string = match(Nothing, { _: () => (n) => n.toFixed() });
export const awaited = async (s: Status): Promise<Maybe<'a'>> => match(s, { _: async () => Just('a') });
is<number | string>()(match(some<Maybe<number>>(), { Just: (n) => n, Nothing: () => some<string>() }));
is<unknown>()(match(some<Maybe<unknown>>(), { Just: (x) => x, Nothing: () => some<void>() }));
export const asserted = match(some<Maybe<unknown>>(), { Just: (x) => x, Nothing: () => 0 }) as number;
export const generic = <A, B>(m: Maybe<A>, b: B): A | B => match(m, { Just: (a) => a, Nothing: () => b });
// @ts-expect-error
export const unexpected = (s: Status): Either<'no', number> => match(s, { _: () => Left('yes') });

// `sequence` of a tuple.
const [a, b] = [some<Either<'a', number>>(), some<Either<'b', string>>()];
is<Either<'a' | 'b', [number, string]>>()(F.sequence([a, b] as const, EitherTR));
is<Either<'a' | 'b', (number | string)[]>>()(F.sequence([a, b], EitherTR));
is<Promise<[number, string]>>()(F.sequence(some<[Promise<number>, Promise<string>]>(), Promise));

// `orElse` and `descending`.
const Failure = Type('Failure', [{ Busy: { ms: Number } }, { Declined: {} }]);
type Failure = ValueOf<typeof Failure>;
is<Either<Failure, string | number>>()(
  some<Either<Failure, string>>().orElse((failure) =>
    failure instanceof Failure.Busy ? Right(failure.ms) : Left(failure),
  ),
);
is<Maybe<number | string>>()(some<Maybe<number>>().orElse(() => Just(some<string>())));
// @ts-expect-error it is of another type
some<Maybe<number>>().orElse(() => Right(1));
const people = some<{ name: string; age: number }[]>();
people.sort(
  F.comparing(
    F.descending((p) => p.name),
    (p) => p.age,
  ),
);
is<typeof people>()(
  F.sortOn(
    people,
    F.descending((p) => p.age),
  ),
);

// Types that hold each other need no stated type.
const Person = derive(Type('Person', [{ Person: { name: String, teams: Field.later(() => [Team]) } }]), Eq);
const Team = derive(Type('Team', [{ Team: { lead: Field.optional(Person), size: Number } }]), Eq);
const team = construct(Team.Team, { size: 1, lead: Person.Person('a')([Team.Team(undefined)(2)]) });
is<string | undefined>()(team.lead?.teams[0].lead?.name);
// @ts-expect-error
Person.Person('a')([1]);

// One is enough for a library that emits declarations.
export interface Folder extends ValueOf<typeof FolderTR> {}
export const Entry = Type('Entry', [
  { File: { size: Number } },
  { Sub: { folder: Field.later<Folder>(() => FolderTR) } },
]);
export const FolderTR = Type('Folder', [{ Folder: { name: String, entries: [Entry] } }]);
is<Folder>()(Entry.Sub(FolderTR.Folder('a')([Entry.File(1)])).folder);

// What an earlier release inferred can still be stated.
type Stated = readonly [{ readonly Coupon: { readonly code: StringConstructor } }];
export const stated: P.DescribedType<Stated> = Coupon;
export const statedValue: P.DescribedVariant<Stated, unknown, 'Coupon', never> = Coupon.Coupon('a');
export const statedBack: Coupon = some<P.Described<Stated, unknown, unknown>>();

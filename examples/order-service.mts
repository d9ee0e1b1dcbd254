// An order service: records whose fields hold other types, a failure that is recovered from, and a store.
import { construct, derive, Do, EitherTR, Eq, Field, Just, Left, match, MaybeTR } from 'es-typeclasses/prelude';
import { Nothing, reviver, Right, Show, Type, update, type Either, type ValueOf } from 'es-typeclasses/prelude';
import { comparing, descending, equals, sequence, sum } from 'es-typeclasses/pure';

const Line = derive(Type('Line', [{ Line: { sku: String, cents: Number } }]), Eq, Show);
const Coupon = derive(Type('Coupon', [{ Coupon: { percent: Number } }]), Eq, Show);

// A Status can hold an Order, which holds a Status.
const Status = derive(
  Type('Status', [{ Open: {} }, { Paid: { at: Date } }, { Replaced: { by: Field.later(() => OrderTR) } }]),
  Eq,
  Show,
);

const OrderTR = derive(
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
interface Order extends ValueOf<typeof OrderTR> {}

const Failure = Type('Failure', [{ Busy: { ms: Number } }, { Declined: { reason: String } }]);
type Failure = ValueOf<typeof Failure>;

function totalOf({ lines, coupon }: Order): number {
  const amounts = lines.map((line) => line.cents);
  return (sum(amounts, 0) * (100 - coupon.maybe(0, ({ percent }) => percent))) / 100;
}

const checkOpen = ({ status }: Order): Either<Failure, 'open'> =>
  match(status, {
    Open: () => Right('open'),
    Paid: () => Left(Failure.Declined('paid already')),
    _: ({ by }) => Left(Failure.Declined(`replaced by order ${by.id}`)),
  });

/** The bank is busy at each first try. */
const charge = (cents: number, tries: number): Either<Failure, Date> =>
  tries === 1 ? Left(Failure.Busy(50)) : cents > 1000 ? Left(Failure.Declined('over the limit')) : Right(new Date(0));

const pay = (order: Order): Either<Failure, Order> =>
  Do(EitherTR, function* ($) {
    yield* $(checkOpen(order));
    const retry = (failure: Failure) => (failure instanceof Failure.Busy ? charge(totalOf(order), 2) : Left(failure));
    const at = yield* $(charge(totalOf(order), 1).orElse(retry));
    return update(order, { status: Status.Paid(at) });
  });

const lines = [Line.Line('tea')(400), Line.Line('pot')(800)];
const first: Order = construct(OrderTR.Order, { id: 1, lines, coupon: Nothing, status: Status.Open });
const second = update(first, { id: 2, coupon: Just(Coupon.Coupon(25)), note: 'a gift' });
const third = update(second, { id: 3, status: Status.Replaced(second) });

const orders = [third, second, first];
orders.sort(comparing(descending(totalOf), (order) => order.id));
for (const order of orders) {
  console.log(`Order ${order.id}, ${totalOf(order)} cents: ${pay(order).either(String, ({ status }) => `${status}`)}`);
}

// Line, Coupon and Status follow from the descriptions.
const reopened = (order: Order): boolean => equals(JSON.parse(JSON.stringify(order), reviver(OrderTR)), order);
const checked = sequence([pay(second), checkOpen(first)] as const, EitherTR);
console.log(`Stored and read back: ${checked.map(([paid]) => [paid, third].every(reopened))}`);

// An order service. One definition of each shape gives its type, its checks and its JSON.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { _tag_, attempt, codec, Do, EitherTR, Field, Left, match } from 'es-typeclasses/prelude';
import { MaybeTR, Right, Type, update, type Either, type ValueOf } from 'es-typeclasses/prelude';
import { comparing, descending, groupOn, sumOn } from 'es-typeclasses/pure';
import { requests } from './order-requests.mjs';

// Domain and validation
const int = (min: number, max: number) =>
  Field.where(Number, (n) => n % 1 === 0 && n >= min && n <= max, `an integer in ${min}..${max}`);
const Sku = Field.where(String, (text) => text !== '', 'a sku');
const Email = Field.where(String, (text) => /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(text), 'an e-mail');
const Line = Type('Line', [{ Line: { sku: Sku, qty: int(1, 1000), price: int(0, 1e6) } }]);
const Lines = Field.where([Line], (lines) => lines.length > 0, 'a non-empty array');
const Coupon = Type('Coupon', [{ Percent: { percent: int(1, 100) } }, { Fixed: { cents: int(1, 1e6) } }]);
const Draft = Type('Draft', [{ Draft: { email: Email, lines: Lines, coupon: Field.of(MaybeTR, Coupon) } }]);
const State = Type('State', [{ Open: {} }, { Paid: {} }, { Shipped: {} }, { Cancelled: {} }]);
const Order = Type('Order', [{ Order: { draft: Draft, total: int(0, Infinity), state: State } }]);
const Failure = Type('Failure', [
  { Rejected: { issues: [String] } },
  { NotFound: { sku: String } },
  { OutOfStock: { sku: String, left: Number } },
  { Busy: { sku: String } },
  { Illegal: { from: State, event: String } },
]);
type Line = ValueOf<typeof Line>;
type Draft = ValueOf<typeof Draft>;
type Order = ValueOf<typeof Order>;
type Failure = ValueOf<typeof Failure>;

const drafts = codec(Draft, { tag: 'kind' });
const parseOrder = (body: string) =>
  drafts
    .fromText(body)
    .toEither()
    .mapLeft((issues) => issues.map(({ path, message }) => `${['$', ...path].join('.')}: ${message}`))
    .mapLeft(Failure.Rejected);

// Stock
const shelves = new Map(Object.entries({ tea: 50, cake: 5, flaky: 9, jammed: 9 }));
const busyFor = new Map(Object.entries({ flaky: 1, jammed: 2 }));
async function lookUp({ sku, qty }: Line): Promise<Either<Failure, number>> {
  const busy = busyFor.get(sku) ?? 0;
  busyFor.set(sku, busy - 1);
  if (busy > 0) return Left(Failure.Busy(sku));
  const left = shelves.get(sku);
  if (left === undefined) return Left(Failure.NotFound(sku));
  return left < qty ? Left(Failure.OutOfStock(sku)(left)) : Right(left);
}
async function lookUpWithRetry(line: Line) {
  const first = await lookUp(line);
  return first.isLeft() && first.value instanceof Failure.Busy ? lookUp(line) : first;
}

// Pricing and states
function price({ lines, coupon }: Draft) {
  const gross = sumOn(lines, (line) => line.qty * line.price, 0);
  const off = coupon.maybe(0, (it) =>
    match(it, { Percent: (percent) => Math.floor((gross * percent) / 100), Fixed: (cents) => cents }),
  );
  return Math.max(0, gross - off);
}
function move(order: Order, event: 'pay' | 'ship' | 'cancel'): Either<Failure, Order> {
  const from = order.state[_tag_];
  const to = (state: Order['state']) => Right(update(order, { state }));
  if (event === 'pay' && from === 'Open') return to(State.Paid);
  if (event === 'ship' && from === 'Paid') return to(State.Shipped);
  if (event === 'cancel' && (from === 'Open' || from === 'Paid')) return to(State.Cancelled);
  return Left(Failure.Illegal(order.state)(event));
}
const place = (body: string) =>
  Do(EitherTR, async function* ($) {
    const draft = yield* $(parseOrder(body));
    for (const line of draft.lines) yield* $(await lookUpWithRetry(line));
    return Order.Order(draft)(price(draft))(State.Open);
  });
const explain = (failure: Failure) =>
  match(failure, {
    Rejected: (issues) => `invalid: ${issues.join('; ')}`,
    NotFound: (sku) => `${sku} not found`,
    OutOfStock: (sku, left) => `only ${left} of ${sku}`,
    Busy: (sku) => `busy twice for ${sku}`,
    Illegal: (from, event) => `cannot ${event} when ${from[_tag_]}`,
  });

// Storage and report
const file = process.env.ORDERS ?? 'orders.json';
const store = codec([Order], { tag: 'kind' });
const load = () => attempt(() => store.fromText(readFileSync(file, 'utf8')).orThrow());
function report(orders: readonly Order[]) {
  const live = orders.filter(({ state }) => state !== State.Cancelled);
  const rows = groupOn(live, ({ draft }) => draft.email).map(([email, own]) => ({
    email,
    total: sumOn(own, ({ total }) => total, 0),
  }));
  rows.sort(
    comparing(
      descending((row) => row.total),
      (row) => row.email,
    ),
  );
  for (const { email, total } of rows) console.log(`${email.padEnd(20)}${total}`);
}

if (process.argv[2] === 'report') {
  load().either((error) => console.log(`cannot load: ${error}`), report);
} else {
  const orders: Order[] = [];
  for (const [i, { body, events }] of requests.entries()) {
    const log = (failure: Failure) => console.log(`#${i} ${explain(failure)}`);
    const placed = (await place(body)).tapLeft(log);
    if (placed.isLeft()) continue;
    let order = placed.value;
    for (const event of events) order = move(order, event).tapLeft(log).fromRight(order);
    console.log(`#${i} ${order.state[_tag_]} ${order.total}`);
    orders.push(order);
  }
  writeFileSync(file, JSON.stringify(store.toPlain(orders)));
  // The report comes from another process, which has only the file.
  execFileSync(process.execPath, [...process.execArgv, process.argv[1]!, 'report'], { stdio: 'inherit' });
}

// The twin of examples/users-and-orders.mts, in purify-ts.
import { EitherAsync, Maybe } from 'purify-ts';

interface User {
  orders: number[];
}

interface Order {
  cents: bigint;
}

const users: Record<number, User> = { 1: { orders: [10, 11] }, 2: { orders: [11, 12] } };
const orders: Record<number, Order> = { 10: { cents: 1250n }, 11: { cents: 499n } };

const findUser = async (id: number): Promise<User | undefined> => users[id];
const findOrder = async (id: number): Promise<Order> => orders[id] ?? Promise.reject(Error(`order ${id} timed out`));

const total = (id: number) =>
  EitherAsync(async ({ liftEither, fromPromise }) => {
    const found = await fromPromise(EitherAsync(() => findUser(id)));
    const user = await liftEither(Maybe.fromNullable(found).toEither('no such user'));
    const placed = await fromPromise(EitherAsync.all(user.orders.map((order) => EitherAsync(() => findOrder(order)))));
    return placed.reduce((sum, order) => sum + order.cents, 0n);
  });

for (const id of [1, 2, 3]) {
  const result = await total(id);
  console.log(`User ${id}: ${result.caseOf({ Left: String, Right: (cents) => `${cents} cents` })}`);
}

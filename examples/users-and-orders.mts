// Adds up each user's orders. A lookup may find nothing, and a fetch may fail.
import { Do, EitherTR, fromNullable, fromPromise } from 'es-typeclasses/prelude';
import { sum, traverse } from 'es-typeclasses/pure';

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
  Do(EitherTR, async function* ($) {
    const found = yield* $(await fromPromise(findUser(id)));
    const user = yield* $(fromNullable(found).toEither('no such user'));
    const placed = yield* $(await fromPromise(traverse(user.orders, Promise, findOrder)));
    return sum(
      placed.map((order) => order.cents),
      0n,
    );
  });

for (const id of [1, 2, 3]) {
  const result = await total(id);
  console.log(`User ${id}: ${result.either(String, (cents) => `${cents} cents`)}`);
}

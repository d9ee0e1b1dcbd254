import { attempt, Do, Field, fromPromise, Type, type Either } from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { is, some } from '../exact.mjs';

const { Link } = Type('Link', [{ Link: { to: Field.stored(Date, { as: Number, read: (time) => new Date(time) }) } }]);
is<Date>()(Link(new Date()).to);
// @ts-expect-error the stored form is not what the constructor takes
Link(0);
// @ts-expect-error `read` gives what the field holds
Field.stored(Date, { as: Number, read: (time) => time.toFixed() });

is<Promise<Either<unknown, number>>>()(fromPromise(async () => some<number>()));
is<Promise<Either<unknown, number>>>()(fromPromise(() => some<number>()));
is<Either<unknown, Promise<number>>>()(attempt(async () => some<number>()));

interface Query<A> extends PromiseLike<A> {
  limit(count: number): Query<A>;
}
is<Promise<string[]>>()(F.traverse([1], Promise, () => some<Query<string>>()));
is<Promise<string[]>>()(F.sequence([some<Query<string>>()], Promise));
is<Promise<string>>()(F.chain(some<Promise<number>>(), () => some<Query<string>>()));
is<Promise<string>>()(
  Do(Promise, function* ($) {
    return yield* $(some<Query<string>>());
  }),
);

// One name for the bare type and one for the finished type are enough, for any number of instances.
import { _append_, _empty_, _map_, derive, Eq, Field, Functor, Semigroup, Show } from 'es-typeclasses/prelude';
import {
  Applicative,
  Apply,
  Chain,
  StrongBounded,
  StrongMonoid,
  Pointed,
  Type,
  type ValueOf,
} from 'es-typeclasses/prelude';
import { foldMap, traverse } from 'es-typeclasses/pure';
import { is } from '../exact.mjs';

const Bare = derive(Type('Receipt', [{ Receipt: { cents: Number } }]), Eq, Show);
export const ReceiptTR = StrongBounded(
  StrongMonoid(
    Semigroup(Bare)({
      append(other) {
        return Bare.Receipt(this.cents + other.cents);
      },
    }),
  )({ empty: () => Bare.Receipt(0) }),
)({ minBound: () => Bare.Receipt(0), maxBound: () => Bare.Receipt(9) });
is<ValueOf<typeof ReceiptTR>>()(foldMap([1], ReceiptTR, ReceiptTR.Receipt)[_append_](ReceiptTR[_empty_]()));
// @ts-expect-error a value of another type is still refused
StrongMonoid(ReceiptTR)({ empty: () => 0 });

const BareList = Type('List', [{ Nil: {} }, { Cons: { head: Field.element, tail: Field.self } }]);
export const List = Pointed(StrongMonoid(derive(BareList, Functor))({ empty: () => BareList.Nil }))({
  pure: (x) => BareList.Cons(x)(BareList.Nil),
});
is<ValueOf<typeof List, string>>()(List.Cons(1)(List.Nil)[_map_](String));

const BareLog = derive(Type('Logged', [{ Logged: { log: [String], value: Field.element } }]), Show, Functor);
const { Logged } = BareLog;
export const LoggedTR = Applicative(
  Chain(
    Apply(Pointed(BareLog)({ pure: Logged([]) }))({
      ap(fn) {
        return Logged([...fn.log, ...this.log])(fn.value(this.value));
      },
    }),
  )({
    chain(f) {
      const { log, value } = f(this.value);
      return Logged([...this.log, ...log])(value);
    },
  }),
)();
is<number[]>()(traverse([1], LoggedTR, (n) => LoggedTR.Logged(['saw'])(-n)).value);

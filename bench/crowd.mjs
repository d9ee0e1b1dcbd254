// Uses many other types and callbacks, so that code which they all share has seen too many shapes to specialise. Each
// library gets the same crowd, through whichever of its functions the rows use.
import { ours, require } from './rows/shared.mjs';

const callbacks = [(x) => x, (x) => [x], (x) => ({ x }), (x) => `${typeof x}`, (x) => x === 0, () => 0.5];

const COUNT = 24;
const indices = Array.from({ length: COUNT }, (_, i) => i);
const plain = [() => 1.5, () => 2, () => 'a', () => 1n, () => true, () => [1]];
const records = indices.map((i) => () => ({ [`a${i}`]: i, [`b${i}`]: 'b' }));

const fieldsOf = (i, a, b) => ({ [`a${i}`]: a, [`b${i}`]: b });

/** Each gives what to do with two equal values, with a value and a callback, and with plain data of the ith shape. */
const VISITS = {
  ours() {
    const P = ours();
    const F = require('es-typeclasses/pure');
    const types = indices.map((i) => {
      const fields = i % 2 ? [`a${i}`, `b${i}`] : { [`a${i}`]: Number, [`b${i}`]: P.Field.any };
      const T = P.derive(P.Type(`T${i}`, [{ Make: fields }]), P.Eq, P.Ord, P.Show);
      P.Functor(T)({
        map(f) {
          return T.Make(this[`a${i}`])(f(this[`b${i}`]));
        },
      });
      return () => T.Make(i)('b');
    });
    const codecs = indices.map((i) => P.codec([P.Type('T', [{ T: fieldsOf(i, Number, P.Field.optional(String)) }])]));
    return {
      read: (input, i) => codecs[i].fromPlain(input),
      makers: [...types, () => P.Right(1), () => P.Rational(1n)(2n)],
      pair(a, b) {
        for (const key of [P._equals_, P._lt_, P._plus_, P._safeDiv_, P._append_]) a[key]?.(b);
        [a, P.Just(a)][P._equals_]([b, P.Just(b)]);
        if (a[P._compare_]) F.sortOn([a, b].toSorted(F.compare), (x) => x);
        if (a[P._constructor_]) P.match(a, { [a.constructor.name]: (x) => x, _: () => 0 });
        if (a.constructor?.name === 'Make') P.update(P.construct(a.constructor, { ...a }), { ...b });
        F.elem([a], b);
        if (a[P._append_]) F.append(a, b);
        if (a[P._plus_]) F.sum([a], b);
        callbacks.ap(a);
      },
      apply(a, f) {
        if (a[P._map_]) F.map(a[P._map_](f), f);
        [a, a][P._map_](f)[P._chain_]((x) => [x]);
        F.foldMap(F.map([a, a], f), Array, (x) => [x]);
        F.sequence({ a: P.Just(a) }, P.MaybeTR);
        [a, a][P._foldl_](() => f, 0);
        for (const [T, wrap] of [
          [P.MaybeTR, P.Just],
          [P.EitherTR, P.Right],
        ]) {
          F.chain(F.map(wrap(a)[P._map_](f)[P._chain_](wrap), f), wrap);
          [a][P._traverse_](T, (x) => wrap(f(x)));
          P.Do(T, function* ($) {
            return f(yield* $(wrap(a)));
          });
        }
      },
    };
  },
  'purify-ts'() {
    const { Either, Just, Maybe, Right } = require('purify-ts');
    return {
      apply(a, f) {
        Maybe.sequence([Just(a).map(f).chain(Just)]);
        Either.sequence([Right(a).map(f).chain(Right)]);
      },
    };
  },
  neverthrow() {
    const { ok, safeTry } = require('neverthrow');
    return {
      apply: (a, f) =>
        safeTry(function* () {
          return ok(yield* ok(a).map(f).andThen(ok));
        }),
    };
  },
  async Effect() {
    const { flatMap, map, some } = await import('effect/Option');
    const { gen, succeed } = await import('effect/Result');
    return {
      apply(a, f) {
        flatMap(map(some(a), f), some);
        gen(function* () {
          return f(yield* succeed(a));
        });
      },
    };
  },
  'fp-ts'() {
    const [A, O, E, Ord] = ['Array', 'Option', 'Either', 'Ord'].map((name) => require(`fp-ts/${name}`));
    const orders = ['number', 'string', 'boolean', 'Date'].map((name) => require(`fp-ts/${name}`).Ord);
    const tuples = orders.flatMap((first) => orders.map((second) => Ord.tuple(first, second)));
    return {
      pair: (a, b) => tuples.forEach(({ compare }) => compare([1, a], [1, b])),
      apply(a, f) {
        A.flatMap([a, a], (x) => [f(x)]);
        A.foldMap(A.getMonoid())((x) => [f(x)])([a, a]);
        require('fp-ts/Apply').sequenceS(O.Applicative)({ a: O.some(a) });
        for (const M of [O, E]) M.traverseArray((x) => M.of(f(x)))([a]);
      },
    };
  },
  daggy() {
    const types = indices.map((i) => require('daggy').taggedSum(`T${i}`, { Make: [`a${i}`, `b${i}`] }));
    return { makers: types.map((T, i) => () => T.Make(i, 'b')), apply: (a, f) => a.cata?.({ Make: f }) };
  },
  lodash() {
    const { isEqual, map, sortBy, sumBy } = require('lodash');
    return { pair: isEqual, apply: (a, f) => sumBy(map(sortBy([a, a], f), f), (x) => Number(Boolean(x))) };
  },
  Ramda() {
    const { chain, concat, equals, includes, map } = require('ramda');
    return {
      pair: (a, b) => equals(a, b) && includes(a, concat([b], [b])),
      apply: (a, f) => chain((x) => [f(x)], map(f, [a, a])),
    };
  },
  Sanctuary: () => ({ pair: require('sanctuary-type-classes').equals }),
  'fast-equals'() {
    const { circularDeepEqual, deepEqual } = require('fast-equals');
    return { pair: (a, b) => deepEqual(a, b) && circularDeepEqual(a, b) };
  },
  Valibot() {
    const v = require('valibot');
    const schemas = indices.map((i) => v.array(v.object(fieldsOf(i, v.number(), v.optional(v.string())))));
    return { read: (input, i) => v.safeParse(schemas[i], input) };
  },
  Zod() {
    const { z } = require('zod');
    const schemas = indices.map((i) => z.array(z.object(fieldsOf(i, z.number(), z.string().optional()))));
    return { read: (input, i) => schemas[i].safeParse(input) };
  },
  /** The language's own methods. The other peers, such as hand-written classes, share no code between types. */
  other: () => ({ apply: (a, f) => [a, a].map(f).flatMap(f).reduce(f, 0) }),
};

export async function crowd(contestant) {
  const { makers = [], pair, apply, read } = await (VISITS[contestant] ?? VISITS.other)();
  for (let round = 0; round < 200; round++) {
    for (const [i, make] of records.entries()) read?.([make()], i);
    for (const make of [...makers, ...records, ...plain]) {
      pair?.(make(), make());
      for (const f of callbacks) apply?.(make(), f);
    }
  }
}

// `Field.optional`, `Field.of` and `Field.later`.
import { read } from 'es-typeclasses/parser';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { z } from 'zod';
import { inNewProcess, same, test, throws } from '../support/index.mjs';
import { containerWith, reopened, typeWith } from '../support/one-constructor.mjs';

const { construct, derive, EitherTR, Eq, Field, Just, MaybeTR, Nothing, Show, Type } = P;

const link = Field.stored(URL, { as: String, read: (text) => new URL(text) });

test('Field.of checks the container and what it holds', (t) => {
  const Tree = containerWith({ value: Field.element, kids: [Field.self] });
  const count = z.string().transform(Number);
  for (const [container, given, held, wrong, path] of [
    [MaybeTR, Just('1'), Just(1), Just(1), '.value'],
    [EitherTR, P.Left(null), P.Left(null), P.Right(1), '.value'],
    [P.PairTR, P.Pair(null)('1'), P.Pair(null)(1), P.Pair('1')(1), '.snd'],
    [Map, new Map([['a', '1']]), new Map([['a', 1]]), new Map([['a', 1]]), '.get("a")'],
    [Object, { a: '1' }, { a: 1 }, { a: '1', b: 1 }, '.b'],
    [Array, ['1'], [1], ['1', 1], '[1]'],
    [Tree, Tree.K('1')([Tree.K('2')([])]), Tree.K(1)([Tree.K(2)([])]), Tree.K('1')([Tree.K(1)([])]), ''],
  ]) {
    const Holder = derive(Type('Holder', [{ Holder: { f: Field.of(container, count) } }]), Eq, Show);
    const value = Holder.Holder(given);
    same(t, value.f, held);
    same(t, reopened(value, Holder), value, 'it comes back');
    same(t, read(F.show(value), Holder), P.Right(value), 'it is read');
    const message = new RegExp(`^Holder needs .* in its field f${path.replace(/[.()[\]]/g, '\\$&')}, got Number 1$`);
    throws(t, () => Holder.Holder(wrong), TypeError, message);
    throws(t, () => Holder.Holder(new Set()), TypeError, /^Holder needs .* in its field f, got Set$/);
  }
  for (const other of [WeakSet, Number, Promise, P.OrderingTR, Just, typeWith({}), undefined]) {
    throws(t, () => Field.of(other, Number), TypeError, /^Field.of needs a type that is Traversable, got /);
  }
  throws(t, () => Field.of(MaybeTR, 1), TypeError, /^Field.of needs a description/);
  throws(
    t,
    () => Field.optional(Field.lazy(Number)),
    TypeError,
    /^Field.optional needs a description that is not lazy/,
  );
});

test('an optional field can be added to a type whose values are stored', (t) => {
  const old = typeWith({ id: Number }).K(1);
  const T = typeWith({
    id: Number,
    note: Field.optional(String),
    constructed: Field.later(() => Field.optional(Date)),
    hint: Field.lazy(Field.optional(String)),
    valueOf: Field.optional(link),
    home: Field.stored(Field.optional(URL), { as: String, read: (text) => new URL(text) }),
    unit: Field.stored(String, { as: Field.optional(String), read: (unit) => unit ?? 'kg' }),
  });
  const expected = construct(T.K, { id: 1, unit: 'kg' });
  t.ok(F.equals(reopened(old, T), expected), 'JSON');
  t.ok(F.equals(P.decode(P.encode(old), T), expected), 'decode');
  t.ok(F.equals(read(F.show(old), T), P.Right(expected)), 'read');
  t.ok(F.equals(read(F.show(expected), T), P.Right(expected)), 'and what it shows now is read');
  const full = reopened(P.update(expected, { home: new URL('a:b'), valueOf: new URL('c:d') }), T);
  t.deepEqual([full.home.href, full.valueOf.href], ['a:b', 'c:d']);
  const Stricter = typeWith({ id: Number, note: Field.optional(String), name: String });
  throws(t, () => reopened(old, Stricter), TypeError, 'reviver, for K, lacks fields: name');
  t.ok(read(F.show(old), Stricter).isLeft());
  throws(t, () => reopened(typeWith({ id: Number, note: Number }).K(1)(2), T), TypeError, /String in its field note/);
});

test('types that hold each other are read in another process, from one of them', (t) => {
  function types({ Field: { later, of, optional }, MaybeTR: Maybes, Type: define }) {
    const Person = define('Person', [
      {
        Person: {
          name: String,
          team: of(
            Maybes,
            later(() => Team),
          ),
        },
      },
    ]);
    const Team = define('Team', [{ Team: { lead: optional(Person), members: [Person] } }]);
    return { Person, Team };
  }
  const { Person, Team } = types(P);
  const value = Person.Person('a')(Just(Team.Team(undefined)([Person.Person('b')(Nothing)])));
  const open = `(text) => {
    const P = require('es-typeclasses/prelude');
    return String(JSON.parse(text, P.reviver((${types})(P).Person)));
  }`;
  t.equal(inNewProcess(open, { args: [JSON.stringify(value)] }), String(value));
  throws(t, () => Person.Person('a')(Just(value)), TypeError, /type Team in its field team.value, got Person$/);
});

test('Field.later looks up once, at its first use, and tries again after a failure', (t) => {
  let calls = 0;
  let Found = undefined;
  function lookUp() {
    calls++;
    return Found;
  }
  const { K } = containerWith({ f: Field.later(lookUp) });
  t.equal(calls, 0);
  throws(t, () => K(1), TypeError, 'Field.later needs a description, got undefined');
  Found = Number;
  t.deepEqual([K(1).f, K(2).f, calls], [1, 2, 2]);
  for (const other of [MaybeTR, Date, class Own {}])
    throws(t, () => Field.later(other), TypeError, /^Field.later needs a function/);

  const nested = Field.later(() => [nested]);
  const value = containerWith({ f: nested }).K([[], [[]]]);
  same(t, F.map(value, String), value, 'a description can hold itself');
  const circle = Field.later(() => Field.optional(circle));
  throws(t, () => typeWith({ f: circle }).K(1), TypeError, 'The description of Field.later reads itself');
});

test('a guard that gives a Promise is a TypeError', (t) => {
  const { K } = typeWith({ name: Field.where(async (name) => name !== 'root', 'a free name') });
  throws(t, () => K('root'), TypeError, 'Field.where needs a test that is not asynchronous, got Promise');
  same(t, typeWith({ name: Field.where((name) => name.match(/a/), 'an a') }).K('a').name, 'a');
});

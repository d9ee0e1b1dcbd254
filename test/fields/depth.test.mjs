// Recursive descriptions, at the limit of 500 levels and past it.
import { codec, decode, derive, encode, Eq, Field, Ord, Type } from 'es-typeclasses/prelude';
import { compare } from 'es-typeclasses/pure';
import { inNewProcess, test } from '../support/index.mjs';

/** Runs in a process of its own. Gives, for each recursive description, what each direction says at a depth. */
function outcomesAt(depth) {
  const P = require('es-typeclasses/prelude');
  const { compare: order, equals } = require('es-typeclasses/pure');
  const { later, of, oneOf, optional, stored, where } = P.Field;
  const recursive = (describe, whole = describe(later(() => whole))) => whole;
  const Cell = P.derive(
    class Cell {
      constructor(next) {
        this.next = next;
      }
    },
    P.Eq,
    P.Ord,
  );
  const json = recursive((part) => oneOf(null, Boolean, Number, String, [part], of(Object, part)));
  const cases = {
    arrays: [json, (next = 1) => [next]],
    objects: [json, (next = 1) => ({ next })],
    maps: [recursive((part) => oneOf(null, of(Map, part))), (next = null) => new Map([['next', next]])],
    alike: [
      recursive((part) => oneOf({ next: optional(part), a: String }, { next: optional(part), b: String })),
      (next) => ({ ...(next && { next }), b: '' }),
    ],
    wrapped: [
      recursive((part) => oneOf(null, oneOf(String, where({ next: part }, Boolean, 'any')))),
      (next = null) => ({ next }),
    ],
    cells: [
      recursive((part) =>
        oneOf(null, stored(Cell, { as: [part], read: ([next]) => new Cell(next), write: ({ next }) => [next] })),
      ),
      (next = null) => new Cell(next),
    ],
    records: [recursive((part) => ({ next: optional(part) })), (next) => ({ ...(next && { next }) })],
  };
  const outcomeOf = (action) => P.attempt(action).either(({ message }) => message.slice(0, 60), String);
  return Object.entries(cases).map(([name, [held, wrap]]) => {
    const T = P.derive(P.Type('Box', [{ Box: { held } }]), P.Eq, P.Ord);
    const value = Array.from({ length: depth }).reduce((next) => wrap(next), undefined);
    const { fromPlain, toPlain } = P.codec(held);
    const isOrdered = name !== 'objects' && name !== 'maps' && name !== 'cells';
    return {
      name,
      constructor: outcomeOf(() => equals(T.Box(value).held, value)),
      codec: outcomeOf(() => equals(fromPlain(toPlain(value)).orThrow(), value)),
      exact: outcomeOf(
        (text = JSON.stringify(T.Box(value))) =>
          !text.includes('unwritten') && equals(JSON.parse(text, P.reviver(T)).held, value),
      ),
      compare: outcomeOf(() => !isOrdered || order(T.Box(value), T.Box(value)) === P.EQ),
    };
  });
}

// Code that is not optimized, as under a coverage tool, takes the most stack.
const COLD = ['--no-opt', '--no-sparkplug'];

test('every direction works at 500 levels', (t) => {
  for (const { name, ...outcomes } of inNewProcess(outcomesAt, { args: [500], flags: COLD }))
    t.deepEqual(outcomes, { constructor: 'true', codec: 'true', exact: 'true', compare: 'true' }, name);
});

test('past that, the error is clear', (t) => {
  for (const depth of [501, 50_000]) {
    for (const outcomes of inNewProcess(outcomesAt, { args: [depth], flags: COLD })) {
      const { name } = outcomes;
      t.match(outcomes.codec, /^toPlain needs nesting no deeper than 500/, name);
      // A class's check does not look inside, and records with no alternatives go as deep as the stack does.
      const isAccepted = name === 'cells' || (name === 'records' && depth === 501);
      t.match(outcomes.constructor, isAccepted ? /^true$/ : /^Box needs nesting no deeper than 500/, name);
    }
  }
});

/** How many times `run` calls a test, at a size and at four times that size. */
function callsAt(size, prepare) {
  return [size, size * 4].map((n) => {
    let calls = 0;
    const run = prepare(
      n,
      Field.where(Number, () => ++calls, 'counted'),
    );
    calls = 0;
    run();
    return calls;
  });
}

test('compare and the exact form check each level of a recursive value a bounded number of times', (t) => {
  const next = (describe, whole = describe(Field.optional(Field.later(() => whole)))) => whole;
  const renamed = (record) => ({ ...record });
  for (const [name, describe] of Object.entries({
    'told apart': (n) => next((rest) => Field.oneOf(null, { n, rest })),
    alike: (n) => next((rest) => Field.oneOf({ n, rest, a: String }, { n, rest })),
    stored: (n) => next((rest) => Field.stored({ n, rest }, { as: { n, rest }, read: renamed, write: renamed })),
  })) {
    for (const direction of [(value) => compare(value, value), (value, T) => decode(encode(value), T)]) {
      const [few, many] = callsAt(50, (depth, counted) => {
        const T = derive(Type('Box', [{ Box: { held: describe(counted) } }]), Eq, Ord);
        const value = T.Box(Array.from({ length: depth }).reduce((rest) => ({ n: 1, rest }), { n: 1 }));
        return () => direction(value, T);
      });
      t.ok(many <= few * 4.5, `${name}: ${few} tests, then ${many}`);
    }
  }
});

test('a wide record takes no search of its keys for each key', (t) => {
  const names = Array.from({ length: 2000 }, (_, i) => `k${i}`);
  const { fromPlain, toPlain } = codec(Object.fromEntries(names.map((name) => [name, Number])), {
    rejectUnknownKeys: true,
  });
  const record = Object.fromEntries(names.toReversed().map((name) => [name, 1]));
  const { includes } = Array.prototype;
  let searched = 0;
  // oxlint-disable-next-line no-extend-native -- it counts the elements that are searched
  Array.prototype.includes = function (element) {
    searched += this.length;
    return includes.call(this, element);
  };
  const back = fromPlain(toPlain(record));
  // oxlint-disable-next-line no-extend-native -- this undoes the line above
  Array.prototype.includes = includes;
  t.deepEqual([back.value, searched < names.length], [record, true]);
});

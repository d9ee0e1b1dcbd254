// Random descriptions, each with random values and a slow and plain writer that owes nothing to the codec.
import { codec, construct, derive, Eq, Field, Just, MaybeTR, Nothing, Show, Type } from 'es-typeclasses/prelude';
import fc from 'fast-check';

let typeCount = 0;

const same = (value) => value;
const mapValues = (record, f) => Object.fromEntries(Object.entries(record).map(([key, part]) => [key, f(part, key)]));
const keys = fc.oneof(fc.string({ maxLength: 3 }), fc.constantFrom('__proto__', 'constructor', 'type', 'toJSON'));
const entriesOf = (values) => fc.array(fc.tuple(keys, values), { maxLength: 3 });

const SCALARS = [
  { description: String, values: fc.string({ unit: 'binary' }), write: same },
  { description: Boolean, values: fc.boolean(), write: same },
  { description: Number, values: fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0), write: same },
  { description: BigInt, values: fc.bigInt(), write: String },
  { description: Date, values: fc.date({ noInvalidDate: true }), write: (date) => date.toISOString() },
];

const SECONDS = {
  as: Field.where(Number, (n) => n === n >>> 0, 'a count'),
  read: (seconds) => new Date(seconds * 1000),
  write: (date) => Math.floor(date / 1000),
};

class Cell {
  constructor(held) {
    this.held = held;
  }
}
derive(Cell, Eq, Show);

const withoutUndefined = (record) =>
  Object.fromEntries(Object.entries(record).filter(([, part]) => part !== undefined));

/** `isConverted` marks a shape whose values are not also its input, as a Date is. */
const CONVERTED = [
  {
    description: Field.stored(Date, SECONDS),
    values: fc.nat().map(SECONDS.read),
    write: SECONDS.write,
    isConverted: true,
  },
];

const LITERALS = ['a', '', 2, true, null].map((literal) => ({
  description: Field.oneOf(literal),
  values: fc.constant(literal),
  write: same,
  isNullable: literal === null,
}));

/** `isNullable` marks a shape that `null` can stand for. Two of those cannot be told apart, so none holds another. */
const WRAPPERS = [
  ({ description, values, write }) => ({
    description: [description],
    values: fc.array(values, { maxLength: 3 }),
    write: (xs) => xs.map((x) => write(x) ?? null),
  }),
  ({ description, values, write }) => ({
    description: Field.of(Object, description),
    values: entriesOf(values).map(Object.fromEntries),
    write: (record) => mapValues(record, (x) => write(x) ?? null),
  }),
  ({ description, values, write }) => ({
    description: Field.of(Map, description),
    // An object puts the keys that look like indices first.
    values: entriesOf(values).map((entries) => new Map(Object.entries(Object.fromEntries(entries)))),
    write: (map) => mapValues(Object.fromEntries(map), (x) => write(x) ?? null),
  }),
  (shape) => ({ ...shape, description: Field.where(shape.description, () => true, 'anything') }),
  (shape) => ({ ...shape, description: Field.later(() => shape.description) }),
  ({ description, values, write }) => ({
    description: Field.of(Set, description),
    values: fc.array(values, { maxLength: 3 }).map((members) => new Set(members)),
    write: (set) => [...set].map((x) => write(x) ?? null),
  }),
  (shape) => ({ ...shape, description: codec(shape.description) }),
  ({ description, values, write }) => ({
    description: Field.stored(Cell, {
      as: [description, Boolean],
      read: ([x]) => new Cell(x),
      write: ({ held }) => [held, true],
    }),
    values: values.map((held) => new Cell(held)),
    write: ({ held }) => [write(held) ?? null, true],
    isConverted: true,
  }),
  (shape) => (shape.isNullable ? shape : maybeOf(shape)),
  (shape) => (shape.isNullable ? shape : optionalOf(shape)),
  (shape) => (shape.isNullable ? shape : withDefault(shape)),
];

const maybeOf = ({ description, values, write }) => ({
  description: Field.of(MaybeTR, description),
  values: fc.option(values.map(Just), { nil: Nothing, freq: 3 }),
  write: (maybe) => (maybe === Nothing ? null : write(maybe.value)),
  isNullable: true,
});

const optionalOf = ({ description, values, write }) => ({
  description: Field.optional(description),
  values: fc.option(values, { nil: undefined, freq: 3 }),
  write: (value) => (value === undefined ? value : write(value)),
  isNullable: true,
});

const withDefault = (shape) => ({
  ...shape,
  description: Field.default(shape.description, () => fc.sample(shape.values, { seed: 1, numRuns: 1 })[0]),
  isNullable: true,
});

const tupleOf = (shapes) => ({
  description: shapes.map(({ description }) => description),
  values: fc.tuple(...shapes.map(({ values }) => values)),
  write: (xs) => shapes.map(({ write }, i) => write(xs[i]) ?? null),
});

/** Its second field has another key. `kind` is a literal field, if that is given. */
function recordOf(shapes, kind) {
  const fields = Object.fromEntries(shapes.map((shape, i) => [`f${i}`, shape]));
  const keyOf = (name) => (name === 'f1' ? 'other' : name);
  const literal = (part) => (kind === undefined ? {} : { kind: part });
  const description = mapValues(fields, (shape, name) => Field.key(keyOf(name), shape.description));
  const write = (record) => Object.entries(fields).map(([name, shape]) => [keyOf(name), shape.write(record[name])]);
  return {
    description: { ...description, ...literal(kind === undefined || Field.oneOf(kind)) },
    values: fc
      .record(mapValues(fields, (shape) => shape.values))
      .map((record) => ({ ...withoutUndefined(record), ...literal(kind) })),
    write: (record) => ({ ...withoutUndefined(Object.fromEntries(write(record))), ...literal(kind) }),
    isConverted: shapes.length > 1,
  };
}

/** Alternatives that cannot be mistaken for each other: a text, an array, and records whose `kind` differs. */
function oneOf(shapes) {
  const records = shapes.map((shape, kind) => recordOf([shape], kind));
  const [text, array] = [SCALARS[0], WRAPPERS[0](shapes[0])];
  const all = [text, array, ...records];
  return {
    description: Field.oneOf(...all.map(({ description }) => description)),
    values: fc.oneof(...all.map(({ values }) => values)),
    write: (x) => (typeof x === 'string' ? text : Array.isArray(x) ? array : records[x.kind]).write(x),
  };
}

/** `variants` holds the shapes of each constructor's fields. */
function dataShape(variants) {
  const fieldsOf = Object.fromEntries(
    variants.map((shapes, i) => [`C${i}`, Object.fromEntries(shapes.map((shape, j) => [`f${j}`, shape]))]),
  );
  const names = Object.keys(fieldsOf);
  const constructors = names.map((name) => ({ [name]: mapValues(fieldsOf[name], (shape) => shape.description) }));
  const T = derive(Type(`T${++typeCount}`, constructors), Eq, Show);
  const valuesOf = (name, i) =>
    variants[i].length
      ? fc.record(mapValues(fieldsOf[name], (shape) => shape.values)).map((fields) => construct(T[name], fields))
      : fc.constant(T[name]);
  function write(value) {
    const name = value[Symbol.toStringTag];
    const fields = Object.entries(mapValues(fieldsOf[name], (shape, field) => shape.write(value[field])));
    const plain = Object.fromEntries(fields.filter(([, part]) => part !== undefined));
    return names.length === 1 ? plain : variants.flat().length ? { type: name, ...plain } : name;
  }
  return { description: T, values: fc.oneof(...names.map(valuesOf)), write };
}

/** Shapes of which some values cannot be written. They have no `write`. */
const DOUBTFUL_SCALARS = [
  { description: Number, values: fc.constantFrom(1, 1.5, NaN, Infinity) },
  { description: String, values: fc.constantFrom('a', '1', '2024-01-01') },
  { description: Field.oneOf(String, null), values: fc.constantFrom('a', null) },
  { description: Field.stored(Date, SECONDS), values: fc.nat(3).map((n) => new Date(n * 500)) },
  { description: Field.stored(Number, { as: Number, read: (n) => n * 100, write: (n) => n / 100 }), values: fc.nat(9) },
  { description: Field.stored(Date, { as: String, read: (text) => new Date(text), write: String }), values: fc.date() },
].map((shape) => ({ ...shape, write: same }));

/** The exact form does not promise to bring these back. */
const WITH_NO_WRITE = [
  { description: Field.stored(Number, { as: Number, read: (n) => n * 100 }), values: fc.nat(2) },
  { description: Field.stored(Number, { as: String, read: Number }), values: fc.nat() },
  {
    description: Field.stored(Map, { as: Field.of(Object, Number), read: (record) => new Map(Object.entries(record)) }),
    values: entriesOf(fc.nat()).map((entries) => new Map(entries)),
  },
  {
    description: Field.stored(Cell, { as: { held: Field.any }, read: ({ held }) => new Cell(held) }),
    values: fc.constantFrom(1, 'a', Infinity, new Date(0), new Set([1]), [new Map([[1, 2]])]).map((x) => new Cell(x)),
  },
].map((shape) => ({ ...shape, write: same }));

const anyOneOf = (shapes) => ({
  description: Field.oneOf(...shapes.map(({ description }) => description)),
  values: fc.oneof(...shapes.map(({ values }) => values)),
  write: same,
});

function shapesTo(depth, leaves, joinAlternatives) {
  if (!depth) return fc.constantFrom(...leaves);
  const inner = shapesTo(depth - 1, leaves, joinAlternatives);
  const some = (minLength) => fc.array(inner, { minLength, maxLength: 3 });
  const joined = (join) => (parts) => {
    const shape = join(parts);
    return { ...shape, isConverted: shape.isConverted || parts.flat().some(({ isConverted }) => isConverted) };
  };
  return fc.oneof(
    inner,
    {
      weight: 3,
      arbitrary: fc
        .tuple(fc.constantFrom(...WRAPPERS), inner)
        .map(([wrap, shape]) => joined(([x]) => wrap(x))([shape])),
    },
    fc.array(some(0), { minLength: 1, maxLength: 3 }).map(joined(dataShape)),
    some(2).map(joined(tupleOf)),
    some(1).map(joined(recordOf)),
    some(2).map(joined(joinAlternatives)),
  );
}

/** A `description`, one `value` of it and that value's `plain` form. */
export const described = shapesTo(4, [...SCALARS, ...CONVERTED, ...LITERALS], oneOf).chain(
  ({ description, values, write, isConverted }) =>
    values.map((value) => ({ description, value, plain: write(value) ?? null, isConverted })),
);

const casesOf = (leaves) =>
  shapesTo(3, leaves, anyOneOf).chain(({ description, values }) => values.map((value) => ({ description, value })));

/** A `description` whose alternatives may overlap, and whose `write` may lose something, with one `value`. */
export const doubtful = casesOf([...SCALARS, ...DOUBTFUL_SCALARS]);

export const doubtfulWithNoWrite = casesOf([...SCALARS, ...DOUBTFUL_SCALARS, ...WITH_NO_WRITE]);

/** The same cases in any process. */
export function sample(cases) {
  typeCount = 0;
  return fc.sample(cases, { seed: 2026, numRuns: 300 });
}

// Random descriptions, each with random values and a slow and plain writer that owes nothing to the codec.
import { construct, Field, Just, MaybeTR, Nothing, Type } from 'es-typeclasses/prelude';
import fc from 'fast-check';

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

/** `variants` holds the shapes of each constructor's fields. */
function dataShape(variants) {
  const fieldsOf = Object.fromEntries(
    variants.map((shapes, i) => [`C${i}`, Object.fromEntries(shapes.map((shape, j) => [`f${j}`, shape]))]),
  );
  const names = Object.keys(fieldsOf);
  const T = Type(
    'T',
    names.map((name) => ({ [name]: mapValues(fieldsOf[name], (shape) => shape.description) })),
  );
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

function shapesTo(depth) {
  if (!depth) return fc.constantFrom(...SCALARS);
  const inner = shapesTo(depth - 1);
  return fc.oneof(
    inner,
    fc.tuple(fc.constantFrom(...WRAPPERS), inner).map(([wrap, shape]) => wrap(shape)),
    fc.array(fc.array(inner, { maxLength: 3 }), { minLength: 1, maxLength: 3 }).map(dataShape),
  );
}

/** A `description`, one `value` of it and that value's `plain` form. */
export const described = shapesTo(4).chain(({ description, values, write }) =>
  values.map((value) => ({ description, value, plain: write(value) ?? null })),
);

/** The same cases in any process. */
export const sampleDescribed = () => fc.sample(described, { seed: 2026, numRuns: 300 });

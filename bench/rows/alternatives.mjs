// Rows with a `Field.oneOf`, in every direction. Each races the same rows described with no alternatives, and `toPlain`
// races Zod's `encode` too.
import { numbers, require } from './shared.mjs';

const codes = (count) => Array.from({ length: count }, (_, i) => `c${i}`);

const row = (held, x) => ({ id: x, name: `row ${x}`, held });

/** For each kind: a value of the field, its description with and without alternatives, and its schema in Zod. */
export const KINDS = {
  strings: {
    valueOf: (x, count) => `c${x % count}`,
    with: ({ Field }, count) => Field.oneOf(...codes(count)),
    without: () => String,
    zod: (z, count) => z.enum(codes(count)),
  },
  records: {
    valueOf: (x, count) => ({ kind: `c${x % count}`, size: x }),
    with: ({ Field }, count) => Field.oneOf(...codes(count).map((code) => ({ kind: Field.oneOf(code), size: Number }))),
    without: () => ({ kind: String, size: Number }),
    zod: (z, count) =>
      z.discriminatedUnion(
        'kind',
        codes(count).map((code) => z.object({ kind: z.literal(code), size: z.number() })),
      ),
  },
  '`null` or a record': {
    valueOf: (x) => ({ login: `user${x}`, size: x }),
    with: ({ Field }) => Field.oneOf(null, { login: String, size: Number }),
    without: () => ({ login: String, size: Number }),
    zod: (z) => z.object({ login: z.string(), size: z.number() }).nullable(),
  },
};

export const rowsOf = ({ valueOf }, count, length) =>
  JSON.parse(JSON.stringify(numbers(length).map((x) => row(valueOf(x, count), x))));

/** Each takes the description of a row's fields and some rows, and gives the work. */
export const DIRECTIONS = {
  '`toPlain`':
    ({ codec }, fields, rows, { toPlain } = codec([fields])) =>
    () =>
      toPlain(rows),
  '`fromPlain`':
    ({ codec }, fields, rows, { fromPlain } = codec([fields])) =>
    () =>
      fromPlain(rows).value,
  constructor({ Type }, fields, rows) {
    const { Row } = Type('Row', [{ Row: fields }]);
    return () => rows.map(({ id, name, held }) => Row(id)(name)(held));
  },
  '`JSON.stringify` and `reviver`'({ construct, reviver, Type }, fields, rows) {
    const RowTR = Type('Row', [{ Row: fields }]);
    const values = rows.map((each) => construct(RowTR.Row, each));
    return () => JSON.parse(JSON.stringify(values), reviver(RowTR));
  },
  '`compare`'({ _compare_, derive, Eq, Ord, Type }, { held }, rows) {
    const { Box } = derive(Type('Box', [{ Box: { held } }]), Eq, Ord);
    const [values, copies] = [0, 1].map(() => rows.map((each) => Box(each.held)));
    return () => values.map((value, i) => value[_compare_](copies[i]));
  },
};

const checksumOf = (results) => `${results.length} ${JSON.stringify(results[997].held ?? results[997])}`;

export function oursOn(direction, kind, described, count, length) {
  const P = require('es-typeclasses/prelude');
  const fields = { id: Number, name: String, held: kind[described](P, count) };
  return DIRECTIONS[direction](P, fields, rowsOf(kind, count, length));
}

export function zodOn(kind, count, length) {
  const { z } = require('zod');
  const schema = z.array(z.object({ id: z.number(), name: z.string(), held: kind.zod(z, count) }));
  const rows = rowsOf(kind, count, length);
  return () => z.encode(schema, rows);
}

const checked =
  (makeWork) =>
  (work = makeWork()) =>
  () =>
    checksumOf(work());

export const CASES = [
  ...[2, 250].flatMap((count) =>
    ['strings', 'records'].map((name) => ({ label: `${count} ${name}`, kind: KINDS[name], count })),
  ),
  { label: '`null` or a record', kind: KINDS['`null` or a record'], count: 2 },
];

export const ALTERNATIVES = CASES.flatMap(({ label, kind, count }) =>
  Object.keys(DIRECTIONS).map((direction) => ({
    name: `${direction}, ${label}`,
    ours: checked(() => oursOn(direction, kind, 'with', count, 1000)),
    peers: { 'no alternatives': checked(() => oursOn(direction, kind, 'without', count, 1000)) },
  })),
);

/** Records that no literal field tells apart. Each has a key of its own, and every row is of the one at `position`. */
const untagged = (position) => ({
  valueOf: (x) => ({ size: x, [`c${position}`]: `text ${x}` }),
  with: ({ Field }, count) => Field.oneOf(...codes(count).map((code) => ({ size: Number, [code]: String }))),
  zod: (z, count) => z.union(codes(count).map((code) => z.object({ size: z.number(), [code]: z.string() }))),
});

export const UNTAGGED_COUNTS = [2, 20];

export const LAST_AGAINST_FIRST = UNTAGGED_COUNTS.flatMap((count) =>
  Object.keys(DIRECTIONS).map((direction) => {
    const at =
      (position) =>
      (work = oursOn(direction, untagged(position), 'with', count, 1000)) =>
      () =>
        work().length;
    return { name: `${direction}, the last of ${count}`, ours: at(count - 1), peers: { 'the first': at(0) } };
  }),
);

const PLAIN = { ...KINDS.strings, with: () => String, zod: (z) => z.string() };

export const ZOD_CASES = [
  { label: 'plain rows', kind: PLAIN, count: 250 },
  ...CASES.slice(2),
  { label: 'the second of 2 untagged records', kind: untagged(1), count: 2 },
];

const jsonTree = (depth, x) =>
  depth
    ? { id: x, tags: ['a', x % 2 === 0, null], kids: [1, 2, 3].map((i) => jsonTree(depth - 1, x + i)) }
    : `leaf ${x}`;

/** Each gives the work of writing a recursive JSON value. */
export const JSON_WRITERS = {
  ours(depth) {
    const { codec, Field } = require('es-typeclasses/prelude');
    const part = Field.later(() => json);
    const json = Field.oneOf(null, Boolean, Number, String, [part], Field.of(Object, part));
    const [{ toPlain }, tree] = [codec(json), jsonTree(depth, 0)];
    return () => toPlain(tree);
  },
  Zod(depth) {
    const { z } = require('zod');
    const [schema, tree] = [z.json(), jsonTree(depth, 0)];
    return () => z.encode(schema, tree);
  },
};

const writingJson =
  (contestant) =>
  (work = JSON_WRITERS[contestant](6)) =>
  () =>
    work().kids[2].kids[1].id;

export const AGAINST_ZOD = [
  ...ZOD_CASES.map(({ label, kind, count }) => ({
    name: `\`toPlain\` against Zod, ${label}`,
    ours: checked(() => oursOn('`toPlain`', kind, 'with', count, 1000)),
    peers: { Zod: checked(() => zodOn(kind, count, 1000)) },
  })),
  {
    name: '`toPlain` against Zod, a recursive JSON value',
    ours: writingJson('ours'),
    peers: { Zod: writingJson('Zod') },
  },
];

// The schema libraries that `npm test` leaves out, as descriptions of stored fields.
import { test } from '../test/support/index.mjs';
import { storingProgram } from '../test/support/stored.mjs';
import { withLibraries } from './support/programs.mjs';

function transforming(library) {
  const [{ scope, type }, { Schema: four }, { Schema: three }, { z }] = ['arktype', 'effect', 'effect3', 'zod3'].map(
    library,
  );
  const line = [{ qty: '3' }, { qty: 3 }];
  const { Chain } = scope({ Chain: { qty: 'string.numeric.parse', 'next?': 'Chain' } }).export();
  return [
    [type('string.numeric.parse'), '3', 3],
    [type({ qty: 'string.numeric.parse' }), ...line],
    [Chain, { qty: '3', next: line[0] }, { qty: 3, next: line[1] }],
    ...[
      [four, four.toStandardSchemaV1],
      [three, three.standardSchemaV1],
    ].flatMap(([S, standard]) => [
      [standard(S.NumberFromString), '3', 3],
      [standard(S.Struct({ qty: S.suspend(() => S.NumberFromString) })), ...line],
    ]),
    [z.object({ qty: z.string().transform(Number) }), ...line],
    [z.preprocess((text) => text.split(','), z.array(z.string())), 'a,b', ['a', 'b']],
  ];
}

test('what ArkType, Effect and Zod 3 made opens in a new process', (t) => {
  const written = withLibraries(storingProgram(transforming));
  t.deepEqual(
    withLibraries(storingProgram(transforming), written),
    Array.from({ length: 9 }, () => [true, true]),
  );
});

test('a schema that does not transform is checked, and its default applies', (t) => {
  const answers = withLibraries((library) => {
    const [{ type }, { Schema: four }, { Schema: three }] = ['arktype', 'effect', 'effect3'].map(library);
    const { attempt, decode, encode, Field, Type } = require('es-typeclasses/prelude');
    const [earlier, boxOf] = [
      Type('Box', [{ Box: { held: Field.any } }]).Box,
      (held) => Type('Box', [{ Box: { held } }]),
    ];
    return [
      type({ n: 'number', unit: "string = 'kg'" }),
      four.toStandardSchemaV1(four.Struct({ n: four.Number })),
      three.standardSchemaV1(three.Struct({ n: three.Number })),
    ].map((schema) =>
      [{ n: 1 }, { n: 'a' }].map((held) =>
        attempt(() => decode(encode(earlier(held)), boxOf(schema))).either(
          ({ message }) => message.includes('held.n'),
          (box) => box.held,
        ),
      ),
    );
  });
  t.deepEqual(answers, [
    [{ n: 1, unit: 'kg' }, true],
    [{ n: 1 }, true],
    [{ n: 1 }, true],
  ]);
});

test('Yup is always asynchronous, and Field.where takes it', (t) => {
  const [bare, right, wrong] = withLibraries((library) => {
    const { attempt, Field, Type } = require('es-typeclasses/prelude');
    const schema = library('yup').number().required();
    const outcome = (held, value) => String(attempt(() => Type('Box', [{ Box: { held } }]).Box(value)).value);
    const guard = Field.where((value) => schema.isValidSync(value, { strict: true }), 'a number');
    return [outcome(schema, 1), outcome(guard, 1), outcome(guard, '1')];
  });
  t.match(bare, /^TypeError: Box needs a schema that is not asynchronous/);
  t.equal(right, 'Box(1)');
  t.match(wrong, /^TypeError: Box needs a number/);
});

test("Zod 3's error is stored without its functions, and its data is no transform", (t) => {
  const [path, refusals] = withLibraries((library) => {
    const { attempt, decode, encode, Field, Left, reviver, Type } = require('es-typeclasses/prelude');
    const { z } = library('zod3');
    const { error } = z.object({ n: z.union([z.number(), z.null()]) }).safeParse({ n: 'a' });
    const stored = encode(Type('Box', [{ Box: { held: Field.any } }]).Box({ count: 'x' }));
    const withData = [z.nativeEnum({ type: 'transform' }), z.custom(() => true, { params: { type: 'transform' } })];
    const open = (toast) =>
      decode(stored, Type('Box', [{ Box: { held: z.object({ count: z.number(), toast: toast.optional() }) } }]));
    return [
      JSON.parse(JSON.stringify(Left(error)), reviver(z.ZodError)).value.issues[0].unionErrors[0].issues[0].path,
      withData.map((toast) => attempt(() => open(toast)).isLeft()),
    ];
  });
  t.deepEqual([path, refusals], [['n'], [true, true]]);
});

import { codec, construct, Field, MaybeTR, Nothing, Type, update } from 'es-typeclasses/prelude';
import type { Codec, Issue, Maybe, Validation, ValueOf } from 'es-typeclasses/prelude';
import { is, some } from '../exact.mjs';

export const Line = Type('Line', [
  {
    Line: {
      sku: String,
      qty: Field.where(Number, (n) => n >= 1, 'at least 1'),
      gift: Field.default(Boolean, () => false),
    },
  },
]);
type Line = ValueOf<typeof Line>;

export const lines = codec([Line]);
is<Validation<Issue[], readonly Line[]>>()(lines.fromText(''));
is<Codec<Maybe<Date>>>()(codec(Field.of(MaybeTR, Date), { tag: 'kind' }));
// @ts-expect-error a record is no Line
lines.toPlain([{ sku: 'tea', qty: 1, gift: true }]);
// @ts-expect-error a number describes nothing
codec(1);

const line = construct(Line.Line, { sku: 'tea', qty: 1 });
is<[number, boolean]>()([line.qty, line.gift] as [typeof line.qty, typeof line.gift]);
is<Line>()(Line.Line('tea')(1)(undefined));
is<Line>()(update(line, { gift: true }));
// @ts-expect-error only a field that has a default may be left out
construct(Line.Line, { sku: 'tea' });
// @ts-expect-error the default is of the description's type
Field.default(Boolean, () => 0);
// @ts-expect-error the test's parameter is typed by the description
Field.where(Number, (n) => n.length > 0, 'long');

const isSize = (text: string): text is 'S' | 'L' => text === 'S' || text === 'L';
export const Basket = Type('Basket', [
  {
    Basket: {
      size: Field.where(String, isSize, 'S or L'),
      lines: Field.where([Line], (all) => all.every(({ qty }) => qty < 9), 'small lines'),
      tags: Field.default([String], () => []),
      stock: Field.default(Field.of(Map, Number), () => new Map()),
      note: Field.default(Field.of(MaybeTR, String), () => Nothing),
      spare: lines,
      unit: Field.default(Field.where(String, isSize, 'S or L'), () => 'S'),
    },
  },
]);
const basket = some<ValueOf<typeof Basket>>();
is<'S' | 'L'>()(basket.size);
is<'S' | 'L'>()(basket.unit);
is<readonly Line[]>()(basket.lines);
is<readonly string[]>()(basket.tags);
is<readonly Line[]>()(basket.spare);
// @ts-expect-error a codec that takes no undefined may not be left out
construct(Basket.Basket, { size: 'S', lines: [] });

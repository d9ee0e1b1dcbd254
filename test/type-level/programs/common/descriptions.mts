import {
  codec,
  construct,
  derive,
  Eq,
  Field,
  Functor,
  Just,
  MaybeTR,
  Nothing,
  Rational,
  Type,
} from 'es-typeclasses/prelude';
import { update, type Codec, type Maybe, type OutputOf, type ValueOf } from 'es-typeclasses/prelude';
import { map } from 'es-typeclasses/pure';
import { is, some } from '../exact.mjs';

export const Event = Type('Event', [
  { 'issue.closed': { createdAt: Date, stateReason: String } },
  { Unknown: { type: String } },
]);
export const issues = codec(
  [
    {
      state: Field.oneOf('open', 'closed'),
      author: Field.key('user', Field.of(MaybeTR, { login: String })),
      labels: [Field.oneOf(String, { name: String })],
      location: Field.optional([Number, Number]),
      events: [Event],
    },
  ],
  { keys: 'snake_case', otherwise: 'Unknown' },
);
type Issue = {
  readonly state: 'open' | 'closed';
  readonly author: Maybe<{ readonly login: string }>;
  readonly labels: readonly (string | { readonly name: string })[];
  readonly location?: readonly [number, number] | undefined;
  readonly events: readonly ValueOf<typeof Event>[];
};
is<readonly Issue[]>()(issues.fromText('').orThrow());
is<readonly Issue[]>()(some<OutputOf<typeof issues>>());
issues.toPlain([{ state: 'open', author: Nothing, labels: ['a', { name: 'b' }], events: [] }]);
// @ts-expect-error no such state
issues.toPlain([{ state: 'ajar', author: Nothing, labels: [], events: [] }]);
// @ts-expect-error no such option
codec(String, { keys: 'kebab-case' });

const Column = Type('Column', [{ Column: { id: String } }]);
export const V1 = { version: Field.oneOf(1), ids: [String] };
export const V2 = { version: Field.oneOf(2), columns: [Column] };
const migrate = ({ ids }: OutputOf<typeof V1>): OutputOf<typeof V2> => ({
  version: 2,
  columns: ids.map(Column.Column),
});
export const saved = codec(Field.oneOf(V2, Field.stored(V2, { as: V1, read: migrate })));
is<Codec<{ readonly version: 2; readonly columns: readonly ValueOf<typeof Column>[] }>>()(saved);
Field.stored(V2, { as: V1, read: ({ ids }) => ({ version: 2, columns: ids.map(Column.Column) }) });

export const seconds = Field.stored(Date, {
  as: Number,
  read: (s) => new Date(s * 1000),
  write: (date) => +date / 1000,
});
// @ts-expect-error write needs read
Field.stored(Date, { as: Number, write: (date: Date) => +date });
// @ts-expect-error write gives what as describes
Field.stored(Date, { as: Number, read: (s) => new Date(s), write: String });
// @ts-expect-error there must be an alternative
Field.oneOf();
// @ts-expect-error a literal stands only in Field.oneOf
codec({ state: 'open' });

export const { Shop } = Type('Shop', [
  {
    Shop: {
      address: { city: String, zip: Field.optional(String), open: Field.default(Boolean, () => true) },
      at: [Number, String],
      tags: Field.of(Set, String),
      rate: Rational,
      note: Field.oneOf(String, null, true),
      since: seconds,
    },
  },
]);
export const shop = construct(Shop, {
  address: { city: 'Lima' },
  at: [1, 'a'],
  tags: new Set(['a']),
  rate: Rational(1n)(2n),
  note: null,
  since: new Date(),
});
is<{ readonly city: string; readonly zip?: string | undefined; readonly open: boolean }>()(shop.address);
is<readonly [number, string]>()(shop.at);
is<Set<string>>()(shop.tags);
is<Rational>()(shop.rate);
is<string | null | true>()(shop.note);
is<typeof shop>()(update(shop, { at: [2, 'b'], note: 'a' }));
// @ts-expect-error a tuple has its length
update(shop, { at: [2] });
// @ts-expect-error a record needs its keys
update(shop, { address: {} });

export const Tree = derive(
  Type('Tree', [{ Tree: { meta: { label: Field.element, size: Number }, kids: [[String, Field.self]] } }]),
  Eq,
  Functor,
);
const tree = map(Tree.Tree({ label: 1, size: 1 })([]), String);
is<string>()(tree.meta.label);
is<string | undefined>()(tree.kids.find(Boolean)?.[1].meta.label);
is<Maybe<string>>()(Just(tree.meta.label).map(String));

const Item = { text: String, items: [Field.later(() => Item)] };
is<string>()(some<OutputOf<typeof Item>>().items[0]!.items[0]!.text);
export type Json = string | number | readonly Json[] | { readonly [key: string]: Json };
const json = Field.later<Json>(() => Json);
export const Json = Field.oneOf(String, Number, [json], Field.of(Object, json));
is<Json>()(codec(Json).fromText('').orThrow());

export const listOf = <A,>(each: Codec<A>): Codec<readonly A[]> => codec([each]);
export const pageOf = <A,>(each: Codec<A>): Codec<{ readonly items: readonly A[] }> => codec({ items: [each] });
construct(Type('Note', [{ Note: { text: codec(Field.optional(String)) } }]).Note, {});

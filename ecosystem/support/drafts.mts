import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { draftable, Field, Just, match, MaybeTR, Nothing, Rational, Type, update } from 'es-typeclasses/prelude';
import type { Maybe, ValueOf } from 'es-typeclasses/prelude';
import { equals, map } from 'es-typeclasses/pure';
import { castDraft, isDraft, produce } from 'immer';

const Owner = Type('Owner', [{ Owner: { name: String } }]);
const Card = Type('Card', [
  { Card: { title: String, owner: Field.of(MaybeTR, Owner), tags: [String], share: Rational } },
]);
const Column = Type('Column', [{ Column: { cards: [Card] } }]);
type Card = ValueOf<typeof Card>;
draftable(Column);

const card: Card = Card.Card('Sand')(Just(Owner.Owner('a')))([])(Rational(1n)(2n));
const board = [Column.Column([card]), Column.Column([])];
const before = String(board);

let seen: unknown[] = [];
const next = produce(board, (draft) => {
  const first = draft[0].cards[0];
  first.title = 'Paint';
  if (first.owner.isJust()) first.owner.value.name = 'b';
  const name: Maybe<string> = first.owner.map((owner) => owner.name);
  const length: Maybe<number> = map(first.owner, (owner) => owner.name.length);
  seen = [
    name,
    length,
    match(first, { Card: (title) => title }),
    equals(
      first.owner.map(() => 1),
      Just(1),
    ),
  ];
  seen.push(isDraft(first), isDraft(first.share));
  first.owner = first.owner.map((owner) => update(owner, { name: `${owner.name}c` }));
  // @ts-expect-error a value's arrays are readonly, and a draft's are not
  void (() => draft[0].cards.push(card));
  draft[0].cards.push(castDraft(update(card, { owner: Nothing })));
});

let warnings = 0;
console.error = () => warnings++;
const slice = createSlice({
  name: 'board',
  initialState: { board },
  reducers: {
    retitle(state, { payload }: PayloadAction<string>) {
      state.board[0].cards[0].title = payload;
    },
  },
});
const store = configureStore({
  reducer: slice.reducer,
  middleware: (defaults) => defaults({ serializableCheck: false }),
});
store.dispatch(slice.actions.retitle('Oil'));

console.log(
  JSON.stringify({
    seen: seen.join(),
    next: String(next[0]),
    isShared: next[1] === board[1],
    stored: [store.getState().board[0].cards[0].title, warnings],
    isUnchanged: String(board) === before,
  }),
);

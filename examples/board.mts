// A board of cards: a reducer on Immer with undo, and a store that has had two versions.
import { _tag_, codec, derive, draftable, Eq, Field, Type } from 'es-typeclasses/prelude';
import type { ValueOf } from 'es-typeclasses/prelude';
import { equals } from 'es-typeclasses/pure';
import { castDraft, produce, type Draft } from 'immer';
import { storage } from './board-store.mjs';

const Item = Type('Item', [{ Item: { text: String, done: Boolean, items: [Field.self] } }]);
const Card = Type('Card', [{ Card: { id: String, title: String, due: Field.optional(Date), items: [Item] } }]);
const Column = Type('Column', [{ Column: { id: String, cards: [Card] } }]);
for (const type of [Item, Card, Column]) derive(type, Eq);
draftable(Column);
type Item = Draft<ValueOf<typeof Item>>;
type Board = readonly ValueOf<typeof Column>[];

const Action = Type('Action', [
  { Add: { column: String, card: String, title: String } },
  { Rename: { card: String, title: String } },
  { SetDue: { card: String, due: Date } },
  { Move: { card: String, to: String, index: Number } },
  { AddItem: { card: String, path: [Number], text: String } },
  { Toggle: { card: String, path: [Number] } },
  { Undo: {} },
]);
type Action = ValueOf<typeof Action>;
type State = { board: Board; past: readonly Board[] };

const itemAt = (items: Item[], [at, ...rest]: readonly number[]): Item | undefined => {
  const item = at === undefined ? undefined : items[at];
  return item && rest.length ? itemAt(item.items, rest) : item;
};
const newItem = (text: string) => Item.Item(text)(false)([]);
const newCard = (id: string, title: string, todos: readonly string[] = []) =>
  Card.Card(id)(title)(undefined)(todos.map(newItem));

function edit(board: Draft<Board>, action: Exclude<Action, { [_tag_]: 'Undo' }>): unknown {
  const cardsOf = (column: string) => board.find(({ id }) => id === column)?.cards;
  if (action[_tag_] === 'Add') return cardsOf(action.column)?.push(castDraft(newCard(action.card, action.title)));
  const from = board.find(({ cards }) => cards.some(({ id }) => id === action.card))?.cards;
  const card = from?.find(({ id }) => id === action.card);
  if (!from || !card) return;
  switch (action[_tag_]) {
    case 'Rename':
      card.title = action.title;
      return;
    case 'SetDue':
      card.due = action.due;
      return;
    case 'Move':
      return cardsOf(action.to)?.splice(action.index, 0, ...from.splice(from.indexOf(card), 1));
    case 'AddItem': {
      const parent = action.path.length ? itemAt(card.items, action.path) : card;
      return parent?.items.push(castDraft(newItem(action.text)));
    }
    case 'Toggle': {
      const item = itemAt(card.items, action.path);
      if (item) item.done = !item.done;
      return;
    }
    default:
      action satisfies never;
  }
}
export function reducer(state: State, action: Action): State {
  if (action[_tag_] === 'Undo') {
    const [board, ...past] = state.past;
    return board ? { board, past } : state;
  }
  const board = produce(state.board, (draft) => void edit(draft, action));
  return equals(board, state.board) ? state : { board, past: [state.board, ...state.past] };
}

const CardV1 = Field.stored(Card, {
  as: { id: String, name: String, todos: [String] },
  read: ({ id, name, todos }) => newCard(id, name, todos),
});
const V2 = { version: Field.oneOf(2), columns: [Column] };
const V1 = Field.stored(V2, {
  as: { version: Field.oneOf(1), columns: [{ id: String, cards: [CardV1] }] },
  read: ({ columns }) => ({ version: 2, columns: columns.map((it) => Column.Column(it.id)(it.cards)) }),
});
const saved = codec(Field.oneOf(V2, V1));
const load = (key: string) => saved.fromText(storage.getItem(key) ?? '').map((it) => it.columns);

const loaded = load('board').orThrow();
let state: State = { board: loaded, past: [] };
for (const action of [
  Action.Rename('c1')('Paint shed'),
  Action.Add('todo')('c3')('Oil hinge'),
  Action.AddItem('c1')([0])('buy paper'),
  Action.Toggle('c1')([0, 0]),
  Action.SetDue('c1')(new Date('2024-05-01')),
  Action.SetDue('c1')(new Date('2024-05-01')),
  Action.Move('c2')('done')(0),
  Action.Move('c2')('nowhere')(0),
  Action.Rename('c3')('Oops'),
  Action.Undo,
]) {
  const next = reducer(state, action);
  console.log(action[_tag_], next !== state, next.board[1] === state.board[1]);
  state = next;
}
console.log('dirty', !equals(state.board, loaded));
storage.setItem('board', JSON.stringify(saved.toPlain({ version: 2, columns: state.board })));
console.log(storage.getItem('board'));
console.log('round trip', equals(load('board').orThrow(), state.board));
console.log('corrupt loads', load('corrupt').isValid());
